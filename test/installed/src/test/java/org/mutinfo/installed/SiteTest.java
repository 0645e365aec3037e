package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** What the built archives hold. */
class SiteTest {
  private static final String FEATURE = "features/org.mutinfo.feature_" + Archive.VERSION + ".jar";

  private static Archive site;

  @BeforeAll
  static void read() throws Exception {
    site = Archive.read(Archive.SITE);
  }

  @Test
  void holdsTheFeatureAndTwoBundles() {
    assertThat(site.files())
        .containsOnlyKeys("content.jar", "artifacts.jar", FEATURE, Archive.CORE, Archive.NODES);
  }

  /** Eclipse and Tycho take the version from these files, and Maven from the POMs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plugin/core/META-INF/MANIFEST.MF",
        "plugin/nodes/META-INF/MANIFEST.MF",
        "feature/feature.xml"
      })
  void sourcesNameTheVersionOfThePoms(String file) throws IOException {
    String text = Files.readString(Archive.ROOT.resolve(file));
    assertThat(Pattern.compile("[\\d.]+qualifier").matcher(text).results().map(MatchResult::group))
        .containsOnly(Archive.RELEASE + ".qualifier");
  }

  @Test
  void holdsNoDeclarationOfKnime() throws Exception {
    assertThat(site.allNames())
        .contains(
            "org/mutinfo/core/InputException.class", "org/apache/batik/svggen/SVGGraphics2D.class")
        .noneMatch(name -> name.contains("org/knime/") || name.contains("knime-api"));
    assertThat(site.open(Archive.NODES).namesEndingIn(".class"))
        .allMatch(name -> name.startsWith("org/mutinfo/knime/"));
  }

  /** KNIME's installation dialog lists nothing that is outside a category. */
  @Test
  void featureIsInItsCategory() throws Exception {
    String category =
        "//unit[properties/property[@name='org.eclipse.equinox.p2.type.category']][properties/property[@value='Mutual Information']]";
    var content = new InputSource(new StringReader(site.open("content.jar").text("content.xml")));
    assertThat(
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(category + "//required/@name", content))
        .isEqualTo("org.mutinfo.feature.feature.group");
  }

  /** An exported package is a promise, so a new one should be a decision. */
  @Test
  void fivePackagesArePublic() throws Exception {
    String exports = site.open(Archive.CORE).header("Export-Package");
    assertThat(
            Arrays.stream(ManifestElement.parseHeader("Export-Package", exports))
                .filter(export -> export.getDirective("x-friends") == null)
                .map(ManifestElement::getValue))
        .containsExactlyInAnyOrder(
            "org.mutinfo.core",
            "org.mutinfo.core.system",
            "org.mutinfo.core.noise",
            "org.mutinfo.core.estimator",
            "org.mutinfo.core.analysis");
  }

  @Test
  void noticesNameEveryLibrary() throws Exception {
    List<String> libraries =
        site.open(Archive.CORE).namesEndingIn(".jar").stream()
            .map(name -> name.replace("lib/", ""))
            .toList();
    assertThat(libraries).isNotEmpty();
    assertThat(site.open(FEATURE).text("THIRD-PARTY.txt")).contains(libraries);
  }

  @Test
  void everyWorkflowIsPackedWithItsFolderAtTheTop() throws Exception {
    Path workflows = Archive.ROOT.resolve("workflows");
    assumeTrue(Files.isDirectory(workflows), "there is no folder of workflows");
    try (Stream<Path> entries = Files.list(workflows)) {
      for (Path folder :
          entries.filter(path -> Files.exists(path.resolve("workflow.knime"))).toList()) {
        String name = folder.getFileName().toString();
        Archive packed = Archive.read(Archive.BUILT.resolve("workflows/" + name + ".knwf"));
        assertThat(packed.files().keySet()).allMatch(file -> file.startsWith(name + "/"));
        assertThat(folder.resolve("workflow.knime"))
            .hasBinaryContent(packed.files().get(name + "/workflow.knime"));
        assertThat(packed.namesEndingIn("/settings.xml")).isNotEmpty();
      }
    }
  }
}
