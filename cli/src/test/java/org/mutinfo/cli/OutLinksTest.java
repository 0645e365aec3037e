package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code --out} where the name is not the file: links, and streams that the shell has opened. */
@DisabledOnOs(OS.WINDOWS)
class OutLinksTest {
  private static final String SMALL = "generate --system henon --length 3";

  @TempDir Path folder;

  private static Call writing(Path out) {
    return Call.run((SMALL.replace(' ', '\n') + "\n--out\n" + out).split("\n"));
  }

  private int shell(String redirected) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String command =
        "\"$0\" -XX:TieredStopAtLevel=1 -cp \"$1\" "
            + Main.class.getName()
            + " "
            + SMALL
            + " "
            + redirected;
    return new ProcessBuilder("/bin/sh", "-c", command, java, System.getProperty("java.class.path"))
        .directory(folder.toFile())
        .start()
        .waitFor();
  }

  @Test
  void everyNameOfStandardOutputMeansIt() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    for (Path name : List.of(Path.of("/dev/fd/1"), Path.of("/dev/./stdout"), link)) {
      assertThat(writing(name).table()).isEqualTo(Call.piped("", SMALL).table());
    }
  }

  @Test
  void aLogKeepsItsEarlierLinesAndAStreamForReadingIsRefused() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    assertThat(shell("--out /dev/fd/1 >>log")).isZero();
    assertThat(shell("--out /dev/fd/7 7>>log")).isZero();
    assertThat(shell("--out /dev/fd/7 7<log")).isNotZero();
    assertThat(log).hasContent("earlier\n" + Call.piped("", SMALL).table().repeat(2));
  }

  @Test
  void aDanglingLinkIsWrittenThrough() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("sub/next"), Path.of("../new.csv"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("sub/next"));
    writing(link).table();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new.csv")).content().startsWith("system,");
  }

  @Test
  void aLinkThatLeadsNowhereIsRefusedAndKept() throws IOException {
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    writing(circle).assertRefused("circle");
    Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("absent/new.csv"));
    writing(lost).assertRefused("Cannot write");
    assertThat(List.of(circle, lost)).allMatch(Files::isSymbolicLink);
  }
}
