package org.mutinfo.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The saved workflows hold nothing of the machine that saved them. This needs no KNIME. */
class SavedWorkflowsTest {
  @ParameterizedTest
  @ValueSource(strings = {"workflows", "test/knime/fixtures"})
  void areSavedByTheOldestKnimeWithoutResultsPathsOrUsers(String folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Project.ROOT.resolve(folder))) {
      files = all.filter(file -> file.toString().matches(".*\\.(xml|knime|meta)")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      String text = Files.readString(file);
      assertThat(text)
          .as(file.toString())
          .doesNotContain("\"EXECUTED\"")
          .doesNotContainPattern("value=\"(file:|/\\w|[A-Za-z]:[\\\\/])")
          .doesNotContainPattern("-by\" type=\"xstring\" value=\"(?!mutinfo\")")
          .doesNotContainPattern("\"created_by\" type=\"xstring\" value=\"(?!5\\.8\\.)");
    }
  }

  /**
   * KNIME's WorkflowLoadHelper refuses a later KNIME's stamp, a format that it does not know, and a
   * nightly build's workflow. Any qualifier would be later than some build of the oldest KNIME.
   */
  @Test
  void examplesAreStampedForTheOldestKnimeThatTheNodesAccept() throws IOException {
    String manifest = Files.readString(Project.ROOT.resolve("plugin/nodes/META-INF/MANIFEST.MF"));
    Matcher oldest =
        Pattern.compile("org\\.knime\\.core;bundle-version=\"\\[([\\d.]+),").matcher(manifest);
    assertThat(oldest.find()).isTrue();
    List<Path> workflows;
    try (Stream<Path> all = Files.walk(Project.ROOT.resolve("workflows"))) {
      workflows = all.filter(file -> file.endsWith("workflow.knime")).toList();
    }
    assertThat(workflows).isNotEmpty();
    for (Path file : workflows) {
      assertThat(Files.readString(file))
          .as(file.toString())
          .contains(
              "\"created_by\" type=\"xstring\" value=\"" + oldest.group(1) + "\"",
              "\"created_by_nightly\" type=\"xboolean\" value=\"false\"",
              // The format that KNIME 5.8 writes.
              "\"version\" type=\"xstring\" value=\"5.1.0\"");
    }
  }
}
