package org.mutinfo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.cli.terminal.ProgressLine;
import org.mutinfo.cli.terminal.Streams;

@Timeout(600)
class OutputTest {
  private static final String SMALL = "generate --system henon --length 20";

  @TempDir Path folder;

  private static Call writing(String command, Path out) {
    List<String> args = new ArrayList<>(List.of(command.split(" ")));
    args.addAll(List.of("--out", out.toString()));
    return Call.run(args.toArray(String[]::new));
  }

  private ProcessBuilder process(String heap, String command) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    words.add(Main.class.getName());
    words.addAll(List.of((command + " --quiet").split(" ")));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }

  private static Call finish(Process process) throws Exception {
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Call(process.waitFor(), "", err);
  }

  @Test
  void fileHoldsWhatWouldBePrinted() throws IOException {
    Path out = Files.writeString(folder.resolve("result.csv"), "earlier");
    assertThat(writing(SMALL, out).table()).isEmpty();
    assertThat(out).hasContent(Call.piped("", SMALL).table());
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  void refusalHalfWayKeepsTheEarlierResult() throws IOException {
    Path out = Files.writeString(folder.resolve("result.csv"), "earlier");
    writing("generate --system ar1,henon;a=3 --length 9000", out).assertRefused("a=3");
    assertThat(out).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  void inputIsNotReplaced() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "1\n2\n");
    Call.run("estimate", data.toString(), "--out", folder + "/./data.csv").assertRefused("input");
    assertThat(data).hasContent("1\n2\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkAndPermissionsSurvive() throws IOException {
    Path real = Files.writeString(folder.resolve("real.csv"), "earlier");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
    writing(SMALL, link).table();
    assertThat(link).isSymbolicLink();
    assertThat(real).content().startsWith("system,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void signalKeepsTheEarlierResult() throws Exception {
    Path out = Files.writeString(folder.resolve("result.csv"), "earlier");
    // It waits for its input for ever, with the draft open.
    Process process = process("64m", "estimate - --out result.csv").start();
    while (folder.toFile().list().length < 2 && process.isAlive()) {
      Thread.sleep(20);
    }
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namedPipeIsWrittenThrough() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      writing(SMALL, pipe).table();
      assertThat(reader.getInputStream()).hasContent(Call.piped("", SMALL).table());
    } finally {
      reader.destroy();
    }
  }

  @Test
  void closedPipeEndsQuietly() throws Exception {
    Process process = process("64m", "generate --system henon --length 20000").start();
    process.getInputStream().close();
    assertThat(finish(process)).isEqualTo(new Call(0, "", ""));
  }

  @Test
  void fullDiskIsAnError() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists(), "This system has no /dev/full.");
    Call call = finish(process("64m", SMALL).redirectOutput(full).start());
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err()).contains("Cannot write to standard output").hasLineCount(1);
  }

  @Test
  void memoryFollowsTheSeriesAndItsEndIsExplained() throws Exception {
    String generate = "generate --system ar1 --length 1000 --realizations 1000 --out many.csv";
    finish(process("32m", generate).start()).table();
    assertThat(Files.size(folder.resolve("many.csv"))).isGreaterThan(32 << 20);
    String estimate = "estimate many.csv --estimator equidistant --lags 1 --out mi.csv";
    finish(process("32m", estimate).start()).table();
    assertThat(folder.resolve("mi.csv")).content().hasLineCount(1001);

    Files.writeString(folder.resolve("long.csv"), "1\n2\n".repeat(400_000));
    Call call = finish(process("32m", "estimate long.csv").start());
    assertThat(call.exit()).isNotZero();
    assertThat(call.err()).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  void progressIsRareInLogsAndKnowsTheTimeLeft() {
    assertThat(progress(false).lines().toList())
        .hasSize(3)
        .startsWith("mutinfo: 10% done, about 90 s left")
        .endsWith("mutinfo: 70% done, about 30 s left");
    assertThat(progress(true)).contains("50% done, about 50 s left").doesNotContain("\n");
    assertThat(progress(true)).startsWith("mutinfo: 1% done  ");
    assertThat(progress(true)).endsWith("\r" + " ".repeat(50) + "\r");
  }

  /** What 100 seconds of even progress show. */
  private static String progress(boolean terminal) {
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            terminal);
    long[] now = {0};
    try (ProgressLine line = new ProgressLine(streams, () -> now[0])) {
      for (int second = 1; second <= 100; second++) {
        now[0] = 1000L * second;
        line.progress(second / 100.0);
      }
    }
    return err.toString(UTF_8);
  }
}
