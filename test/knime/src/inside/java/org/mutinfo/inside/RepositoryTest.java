package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.CategoryExtensionManager;

/** What a user sees of each node before it runs: its place, icon and description. */
class RepositoryTest {
  private static final String EVERY_NODE = "org.mutinfo.inside.NodeCases#all";

  @Test
  void everyRegisteredNodeHasItsCase() {
    assertThat(NodeCases.all().map(node -> Registry.factoryName(node.node())))
        .containsExactlyInAnyOrderElementsOf(Registry.categories().keySet());
  }

  @Test
  void categoriesHaveNamesAndIcons() throws IOException {
    Map<String, CategoryExtension> known =
        CategoryExtensionManager.getInstance().getCategoryExtensions();
    Map<String, String> names =
        Map.of(
            "/mutinfo",
            "Mutual Information",
            "/mutinfo/analyze",
            "Analyze",
            "/mutinfo/generate",
            "Generate",
            "/mutinfo/estimate",
            "Estimate",
            "/mutinfo/evaluate",
            "Evaluate");
    assertThat(known).containsKeys(names.keySet().toArray(String[]::new));
    for (Map.Entry<String, String> name : names.entrySet()) {
      CategoryExtension category = known.get(name.getKey());
      assertThat(category.getName()).isEqualTo(name.getValue());
      assertIcon(Platform.getBundle(Registry.BUNDLE).getEntry(category.getIcon()));
    }
  }

  @Test
  void noTwoNodesShareNameOrIcon() throws Exception {
    List<String> names = new ArrayList<>();
    List<ByteBuffer> icons = new ArrayList<>();
    for (String factory : Registry.categories().keySet()) {
      names.add(Registry.factory(factory).getNodeName());
      try (InputStream icon = Registry.factory(factory).getIcon().openStream()) {
        icons.add(ByteBuffer.wrap(icon.readAllBytes()));
      }
    }
    assertThat(names).isNotEmpty().doesNotHaveDuplicates();
    assertThat(icons).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void isInItsCategoryWithAnIcon(NodeCase node) throws Exception {
    String factory = Registry.factoryName(node.node());
    // Saved workflows name the factory, so Significance keeps the package that it began in.
    String category =
        node.node().equals("evaluate.Significance") ? "analyze" : node.node().split("\\.")[0];
    assertThat(Registry.categories()).containsEntry(factory, "/mutinfo/" + category);
    URL icon = Registry.factory(factory).getIcon();
    assertIcon(icon);
    assertThat(icon.getPath()).as("ours, not KNIME's default").contains("org/mutinfo/");
  }

  private static void assertIcon(URL icon) throws IOException {
    assertThat(icon).as("the icon").isNotNull();
    BufferedImage image = ImageIO.read(icon);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsOnly(16);
  }

  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void describesEverySettingPortAndColumn(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode wired = node.addTo(flow);
      NodeDescription description = wired.container().getNode().invokeGetNodeDescription();
      assertThat(description.getShortDescription().orElse("")).hasSizeGreaterThan(20);
      assertThat(description.getIntro().orElse("")).hasSizeGreaterThan(200);
      assertThat(description.getKeywords()).contains("mutual information");
      assertThat(
              description.getDialogOptionGroups().stream()
                  .flatMap(group -> group.getOptions().stream()))
          .hasSizeGreaterThanOrEqualTo(node.settings().size())
          .allSatisfy(
              option ->
                  assertThat(option.getDescription()).as(option.getName()).hasSizeGreaterThan(20));

      Set<String> passedOn = new HashSet<>();
      List<BufferedDataTable> inputs = wired.inputs();
      for (int port = 0; port < inputs.size(); port++) {
        assertThat(description.getInportDescription(port)).hasSizeGreaterThan(20);
        if (inputs.get(port) != null) {
          passedOn.addAll(List.of(inputs.get(port).getDataTableSpec().getColumnNames()));
        }
      }
      for (int port = 0; port < wired.specs().size(); port++) {
        String text = description.getOutportDescription(port);
        assertThat(text).hasSizeGreaterThan(20);
        // Further outputs have columns that are explained at the first, or by another node.
        if (port == 0 && wired.specs().get(port) instanceof DataTableSpec spec) {
          assertThat(Stream.of(spec.getColumnNames()).filter(name -> !passedOn.contains(name)))
              .allSatisfy(name -> assertThat(text).contains(">" + name + "<"));
        }
      }
    }
  }
}
