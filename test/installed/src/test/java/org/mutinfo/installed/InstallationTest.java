package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** Installs the feature from the zip with p2, and runs what p2 installed in Equinox. */
class InstallationTest {
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?:org|com|de|info|net|javax)/[a-z0-9/]+/[A-Z][\\w$]*");

  private static Path installed;

  private Equinox equinox;
  private Bundle core;
  private Bundle nodes;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    Director director = Director.install(Host.withKnimeNames(), folder);
    assertThat(director.exitCode()).as(director.output()).isZero();
    installed = director.destination();
  }

  @BeforeEach
  void start(@TempDir Path storage) throws Exception {
    equinox = new Equinox(storage);
    core = equinox.install(installed.resolve(Archive.CORE));
    nodes = equinox.install(installed.resolve(Archive.NODES));
  }

  @AfterEach
  void stop() throws Exception {
    equinox.stop();
  }

  private void offerKnimeNames() throws Exception {
    for (var bundle : Host.withKnimeNames().bundles().entrySet()) {
      equinox.install(bundle.getKey(), Map.of("Bundle-Version", bundle.getValue().toString()));
    }
  }

  @Test
  void featureArrivesWithItsLicences() {
    Path feature = installed.resolve("features/org.mutinfo.feature_" + Archive.VERSION);
    assertThat(feature.resolve("LICENSE")).content().contains("Apache License");

    assertThat(feature.resolve("THIRD-PARTY.txt")).isNotEmptyFile();
  }

  @Test
  void directorRefusesAKnimeThatIsTooOld(@TempDir Path folder) throws Exception {
    Director director =
        Director.install(Host.withKnimeNames().with("org.knime.core", "5.7.9"), folder);
    assertThat(director.exitCode()).isNotZero();
    assertThat(director.output()).contains("Missing requirement", "org.knime.core [5.8.0,6.0.0)");
    assertThat(director.destination().resolve(Archive.CORE)).doesNotExist();
  }

  @Test
  void coreResolvesAloneAndTheNodesLackOnlyKnime() throws Exception {
    assertThat(equinox.resolve(core)).isTrue();
    assertThat(equinox.resolve(nodes)).isFalse();
    offerKnimeNames();
    assertThat(equinox.resolve(nodes)).isTrue();
  }

  @Test
  void anotherBundleComputesAnEstimateThroughThePublicPackages() throws Exception {
    String imports =
        "org.mutinfo.core, org.mutinfo.core.system, org.mutinfo.core.noise, org.mutinfo.core.estimator";
    Bundle user = equinox.install("user", Map.of("Import-Package", imports), "EstimateProbe");
    // AR(1) is Gaussian, so I = -ln(1 - phi^2) / 2. The estimate's standard deviation is about
    // 0.01.
    assertThat((double) Equinox.call(user, "EstimateProbe"))
        .isCloseTo(-0.5 * Math.log(1 - 0.8 * 0.8), within(0.04));
  }

  @Test
  void nodesBundleDrawsAChart() throws Exception {
    offerKnimeNames();
    // A fragment's classes see exactly what the classes of its host see.
    equinox.install("probe", Map.of("Fragment-Host", "org.mutinfo.knime"), "ChartProbe");
    List<?> pictures = (List<?>) Equinox.call(nodes, "ChartProbe");
    assertThat((String) pictures.get(0)).startsWith("<svg").contains(">Hénon<", ">k=3<");
    assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) pictures.get(1))).getWidth())
        .isEqualTo(640);
  }

  @Test
  void librariesAreHiddenFromOtherBundles() throws Exception {
    for (String name :
        List.of(
            "org.apache.batik.svggen", "org.apache.commons.rng", "org.apache.commons.math3.util")) {
      assertThat(equinox.resolve(equinox.install("user." + name, Map.of("Import-Package", name))))
          .as(name)
          .isFalse();
    }
  }

  /**
   * The compiler sees one flat class path, so it misses a package that is not exported or embedded.
   */
  @Test
  void bothBundlesSeeEveryClassThatTheyName() throws Exception {
    offerKnimeNames();
    List<String> inCore = namedClasses(Archive.CORE, "(?!org.jspecify.).*");
    assertThat(inCore).contains("org.apache.batik.svggen.SVGGraphics2D");
    for (String name : inCore) {
      assertThatCode(() -> core.loadClass(name)).as(name).doesNotThrowAnyException();
    }
    // What the nodes take from KNIME is checked in test/knime.
    for (String name : namedClasses(Archive.NODES, "org.mutinfo.core.*")) {
      assertThatCode(() -> nodes.loadClass(name)).as(name).doesNotThrowAnyException();
    }
  }

  private static List<String> namedClasses(String bundle, String pattern) throws Exception {
    Archive jar = Archive.read(installed.resolve(bundle));
    return jar.namesEndingIn(".class").stream()
        .flatMap(file -> CLASS_NAME.matcher(jar.text(file)).results())
        .map(MatchResult::group)
        .map(name -> name.replace('/', '.'))
        .filter(name -> name.matches(pattern))
        .distinct()
        .toList();
  }
}
