package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way through the core's packages, and the core knows no host. */
class PackageFlowTest {
  /** A package may use those before it. The empty name is the base package. */
  private static final List<String> FLOW =
      List.of(
          "",
          "table",
          "part",
          "numeric",
          "system",
          "noise",
          "estimator",
          "pipeline",
          "result",
          "evaluation",
          "surrogate",
          "embedding",
          "coupling",
          "analysis",
          "study",
          "chart",
          "report");

  private static final Path CORE = Path.of("src/main/java/org/mutinfo/core");
  private static final Pattern USE = Pattern.compile("org\\.mutinfo\\.core\\.([a-z]*)");

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(CORE)) {
      List<Path> sources = files.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(sources).isNotEmpty();
      return sources;
    }
  }

  @Test
  void packagesUseOnlyEarlierOnes() throws IOException {
    for (Path source : sources()) {
      Path relative = CORE.relativize(source);
      String own = relative.getNameCount() == 1 ? "" : relative.getName(0).toString();
      assertThat(FLOW).contains(own);
      Matcher use = USE.matcher(Files.readString(source));
      while (use.find()) {
        assertThat(use.group(1))
            .as("used by " + relative)
            .isIn(FLOW.subList(0, FLOW.indexOf(own) + 1));
      }
    }
  }

  @Test
  void theCoreKnowsNeitherKnimeNorFilesNorTheConsole() throws IOException {
    for (Path source : sources()) {
      assertThat(Files.readString(source))
          .as(source.toString())
          .doesNotContain(
              "org.knime", "picocli", "java.nio.file", "java.io.File", "System.out", "System.err");
    }
  }
}
