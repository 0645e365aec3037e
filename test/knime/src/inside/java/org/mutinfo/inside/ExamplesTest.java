package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.FlowVariable;
import org.mutinfo.hosted.shared.Cells;

/** The example workflows as a user opens them, with no variable overridden. */
class ExamplesTest {
  private static final Path WORKFLOWS = TestApplication.ROOT.resolve("workflows");

  static List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(WORKFLOWS)) {
      return entries
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void opensResetAndLaidOutAndRuns(String name) throws Exception {
    try (Flow flow = Flow.open(WORKFLOWS.resolve(name))) {
      assertThat(flow.nodes()).noneMatch(FlowNode::isExecuted);
      assertThat(flow.manager().getWorkflowAnnotations()).isNotEmpty();
      assertThat(
              flow.nodes().stream()
                  .map(node -> Arrays.toString(node.container().getUIInformation().getBounds())))
          .doesNotHaveDuplicates();
      Path pictures = Files.createDirectories(TestApplication.OUT.resolve("pictures"));
      for (FlowNode node : flow.nodes()) {
        node.execute();
        // The writers point out that they overwrite.
        assertThat(node.message()).as(node.container().getName()).matches("(?s)|.*overwrit.*");
        if (node.factoryName().endsWith("PlotNodeFactory")) {
          Files.write(
              pictures.resolve(name + "-" + node.id().getIndex() + ".png"),
              Outputs.png(node.outputs().get(0)));
        }
      }
      for (FlowVariable variable : flow.manager().getWorkflowVariables()) {
        if (List.of("output", "picture").contains(variable.getName())) {
          assertThat(
                  flow.folder()
                      .resolve(variable.getStringValue().replace("knime://knime.workflow/", "")))
              .isNotEmptyFile();
        }
      }
    }
  }

  @Test
  void samplesShowWhatTheirNotesSay() throws Exception {
    try (Flow flow = Flow.open(WORKFLOWS.resolve("coupling"))) {
      Cells tests = find(flow, "evaluate.Significance").cells();
      Cells peak = tests.where("mi", DoubleStream.of(tests.numbers("mi")).max().orElseThrow());
      assertThat(peak.column("lag")).containsExactly(3);
      assertThat(peak.column("p")).containsExactly(1.0 / 200);
    }
    // A quarter of the oscillation's period of about 50 time units.
    try (Flow flow = Flow.open(WORKFLOWS.resolve("embedding-delay"))) {
      assertThat(find(flow, "analyze.EmbeddingDelay").cells().numbers("lag")[0])
          .isBetween(10.0, 14.0);
      // The attractor is a folded band, which three coordinates unfold: the signal and two copies.
      List<FlowNode> nodes = flow.nodes();
      assertThat(nodes.get(nodes.size() - 1).cells().names())
          .filteredOn(name -> name.startsWith("signal"))
          .hasSize(3);
    }
    try (Flow flow = Flow.open(WORKFLOWS.resolve("feature-ranking"))) {
      assertThat(find(flow, "analyze.MutualInformationMatrix").cells().column("with").subList(0, 3))
          .startsWith("temperature")
          .contains("catalyst", "pressure");
    }
  }

  private static FlowNode find(Flow flow, String node) {
    return flow.nodes().stream()
        .filter(each -> each.factoryName().equals(Registry.factoryName(node)))
        .findFirst()
        .orElseThrow();
  }
}
