package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher script in a small tree, with scripts for mvn and java that tell how they were run.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
class LauncherTest {
  private record Outcome(int exitCode, String out, String err) {}

  private static final String LEAVE_JAR =
      "cd cli/target/launcher; mkdir build; : >build/mutinfo.jar";

  @TempDir Path home;
  private Path clone;

  @BeforeEach
  void createClone() throws IOException {
    clone = home.resolve("my clone");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "plugin/core/pom.xml",
            "plugin/core/bnd.bnd",
            "plugin/core/META-INF/MANIFEST.MF",
            "plugin/core/src/main/A.java",
            "cli/pom.xml",
            "cli/src/main/B.java")) {
      write(clone.resolve(file), file);
    }
    write(clone.resolve("mutinfo"), Files.readString(Archive.ROOT.resolve("mutinfo")));
    write(home.resolve("bin/java"), "#!/bin/sh\nprintf '[%s]' \"$PWD\" \"$@\"; cat");
    mavenDoes("cat; echo chatter; " + LEAVE_JAR);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private void mavenDoes(String script) throws IOException {
    write(home.resolve("bin/mvn"), "#!/bin/sh\necho build >>../builds\n" + script);
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(home.resolve("builds"));
  }

  private Outcome shell(String command) throws Exception {
    var builder = new ProcessBuilder("/bin/sh", "-c", command).directory(home.toFile());
    builder.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_OPTS", "MUTINFO_OPTS"));
    builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("no end to: " + command);
    }
    return new Outcome(
        process.exitValue(),
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void passesArgumentsOptionsAndInputThroughALinkFromAnotherFolder() throws Exception {
    Files.createSymbolicLink(home.resolve("bin/linked"), Path.of("../my clone/mutinfo"));
    Outcome outcome = shell("echo data | JAVA_OPTS='-Da -Db' MUTINFO_OPTS='*' linked 'a b' ''");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .startsWith("[" + home.toRealPath() + "]")
        .contains("[-Da][-Db][*][-jar][" + clone.toRealPath())
        .endsWith(".jar][a b][]data\n")
        .doesNotContain("chatter");
  }

  @Test
  void buildsAgainOnlyAfterAChange() throws Exception {
    shell("my*/mutinfo; touch my*/pom.xml; my*/mutinfo");
    assertThat(builds()).hasSize(1);
    shell("echo more >>'my clone/cli/src/main/B.java'; my*/mutinfo");
    assertThat(builds()).hasSize(2);
    shell("rm my*/plugin/core/src/main/A.java; my*/mutinfo");
    assertThat(builds()).hasSize(3);
  }

  /** A java that writes an archive, after this script, and otherwise shows its arguments. */
  private void javaDumps(String script) throws IOException {
    write(
        home.resolve("bin/java"),
        "#!/bin/sh\nif [ \"$1\" = -Xshare:dump ]; then echo dump >>dumps; echo noise; echo noise >&2; "
            + script
            + "\necho classes >\"${3#*=}\"; fi; printf '[%s]' \"$@\"");
  }

  private List<String> dumps() throws IOException {
    return Files.readAllLines(home.resolve("dumps"));
  }

  @Test
  void archivesClassesOnceForEachJdkAndBuild() throws Exception {
    javaDumps("");
    Outcome outcome = shell("my*/mutinfo run");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .startsWith("[-Xlog:disable][-XX:SharedArchiveFile=" + clone.toRealPath())
        .doesNotContain("noise");
    assertThat(shell("my*/mutinfo run").out()).isEqualTo(outcome.out());
    assertThat(dumps()).hasSize(1);

    javaDumps(": another release");
    assertThat(shell("my*/mutinfo run").out()).contains(".jsa]").isNotEqualTo(outcome.out());
    assertThat(dumps()).hasSize(2);

    shell("echo more >>'my clone/pom.xml'; my*/mutinfo");
    assertThat(dumps()).hasSize(3);
    assertThat(shell("ls my*/cli/target/launcher | grep -c jsa").out()).isEqualTo("1\n");
  }

  @Test
  void archiveThatFailsIsNeitherUsedNorTriedAgain() throws Exception {
    javaDumps("echo half >\"${3#*=}\"; exit 1");
    Outcome outcome = shell("my*/mutinfo one && my*/mutinfo two");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains("[one]", "[two]").doesNotContain(".jsa", "noise");
    assertThat(dumps()).hasSize(1);
  }

  @Test
  void startDuringTheArchivingDoesWithout() throws Exception {
    javaDumps("my*/mutinfo meanwhile >second");
    assertThat(shell("my*/mutinfo run").out()).contains(".jsa]");
    assertThat(Files.readString(home.resolve("second")))
        .endsWith("[meanwhile]")
        .doesNotContain(".jsa");
    assertThat(dumps()).hasSize(1);
  }

  @Test
  void ownChoiceOfAnArchiveIsLeftAlone() throws Exception {
    javaDumps("");
    assertThat(shell("my*/mutinfo >first; JAVA_OPTS=-XX:AOTCache=a my*/mutinfo run").out())
        .contains("[-XX:AOTCache=a]")
        .doesNotContain(".jsa");
  }

  @Test
  void bothEndsOfAPipeShareOneBuild() throws Exception {
    mavenDoes("sleep 1; " + LEAVE_JAR);
    assertThat(shell("my*/mutinfo generate | my*/mutinfo estimate").out())
        .contains("[generate]", "[estimate]");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void lockOfAKilledBuildIsTakenOver() throws Exception {
    Files.createDirectories(clone.resolve("cli/target/launcher"));
    Outcome outcome =
        shell("sh -c 'echo $$' >'my clone/cli/target/launcher/lock' && my*/mutinfo run");
    assertThat(outcome.out()).endsWith("[run]");
  }

  @Test
  void buildsWhereNoLinkCanBeMade() throws Exception {
    write(home.resolve("bin/ln"), "#!/bin/sh\nexit 1");
    assertThat(shell("my*/mutinfo run").out()).endsWith("[run]");
  }

  @Test
  void lockThatCannotBeMadeEndsInAMessage() throws Exception {
    write(home.resolve("bin/sleep"), "#!/bin/sh");
    Files.createDirectories(clone.resolve("cli/target/launcher/lock"));
    assertThat(shell("my*/mutinfo run").err()).startsWith("mutinfo: cannot build: cannot write");
  }

  @Test
  void cloneWithAutocrlfKeepsTheLineEndsThatEachToolNeeds() throws Exception {
    assumeTrue(shell("git --version").exitCode() == 0, "there is no git");
    for (String file : List.of(".gitattributes", "mutinfo.cmd")) {
      Files.copy(Archive.ROOT.resolve(file), clone.resolve(file));
    }
    write(clone.resolve("cli/src/main/B.java"), "class B {\n}\n");
    write(clone.resolve("cli/src/test/resources/mixed.csv"), "1\r\n2\n");
    Outcome outcome =
        shell(
            "export HOME=$PWD; unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE; cd my* && git init -q && git add . && git -c user.name=a -c user.email=a@example.org commit -qm a"
                + " && cd .. && git clone -q -c core.autocrlf=true my* windows && windows/mutinfo run");
    assertThat(outcome.out()).as(outcome.err()).endsWith("[run]");
    Path windows = home.resolve("windows");
    assertThat(Files.readString(windows.resolve("cli/src/main/B.java"))).doesNotContain("\r");
    assertThat(Files.readString(windows.resolve("cli/src/test/resources/mixed.csv")))
        .isEqualTo("1\r\n2\n");
    assertThat(Files.readString(windows.resolve("mutinfo.cmd"))).startsWith("@echo off\r\n");
  }

  @Test
  void failedBuildIsShownAndRunsNoOlderProgram() throws Exception {
    shell("my*/mutinfo");
    mavenDoes("echo no such symbol; exit 1");
    Outcome outcome = shell("echo more >>'my clone/pom.xml'; my*/mutinfo");
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("no such symbol", "mutinfo: the build failed");
  }

  @Test
  void missingToolIsNamed() throws Exception {
    assertThat(shell("JAVA_HOME=/nowhere my*/mutinfo").err())
        .startsWith("mutinfo: cannot find /nowhere/bin/java.");
    String withoutMaven =
        "rm bin/mvn; for t in find cksum sort; do ln -s \"$(command -v $t)\" bin; done; PATH=$PWD/bin";
    assertThat(shell(withoutMaven + " my*/mutinfo; rm bin/*").err())
        .startsWith("mutinfo: cannot find mvn");
  }
}
