package org.mutinfo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.cli.terminal.Streams;

/** Runs the manual's commands in order. A text block holds what the last one printed. */
class ManualTest {
  private static final Path PAGE =
      Path.of(System.getProperty("mutinfo.root"), "docs", "command-line.md");
  private static final Pattern BLOCK = Pattern.compile("```(\\w*)\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path folder;

  @Test
  void everyCommandRunsAndPrintsWhatIsShown() throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(PAGE));
    String printed = "";
    int commands = 0;
    while (block.find()) {
      if (block.group(1).equals("text")) {
        assertSameTable(block.group(2), printed);
        continue;
      }
      assertThat(block.group(1)).isEqualTo("sh");
      for (String line : block.group(2).replaceAll("\\\\\\R", " ").lines().toList()) {
        printed = "";
        for (String stage : line.split(" \\| ")) {
          printed = run(stage, printed);
        }
        commands++;
      }
    }
    assertThat(commands).isGreaterThan(10);
  }

  @Test
  void everyCommandAndFileFlagIsNamed() throws IOException {
    String page = "";
    try (Stream<Path> pages = Files.list(PAGE.getParent())) {
      for (Path each : pages.filter(Files::isRegularFile).toList()) {
        page += Files.readString(each);
      }
    }
    String manual = page;
    var commands = Main.parser(Streams.ofProcess()).getSubcommands();
    assertThat(Files.readString(PAGE))
        .contains(commands.keySet().stream().map(name -> "`" + name + "`").toList());
    commands.values().stream()
        .filter(
            command -> !List.of("study", "merge", "reproduce").contains(command.getCommandName()))
        .flatMap(command -> command.getCommandSpec().options().stream())
        // The registry's flags are left to --help, so that a new estimator needs no change here.
        .filter(option -> !option.description()[0].startsWith("["))
        .forEach(option -> assertThat(manual).contains(option.longestName()));
  }

  private String run(String stage, String input) throws IOException {
    List<String> words =
        WORD.matcher(stage)
            .results()
            .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
            .map(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word)
            .toList();
    List<String> args = words.subList(1, words.size());
    if (words.get(0).equals("cat")) {
      StringBuilder all = new StringBuilder();
      for (String file : args) {
        all.append(Files.readString(Path.of(file)));
      }
      return all.toString();
    }
    assertThat(words.get(0)).isEqualTo("./mutinfo");
    Call call = Call.piped(input.getBytes(UTF_8), args.toArray(String[]::new));
    assertThat(call.exit()).as(stage + ": " + call.err()).isZero();
    return call.out();
  }

  private static void assertSameTable(String shown, String printed) {
    String[] expected = shown.split(",|\\R");
    String[] actual = printed.split(",|\\R");
    assertThat(actual).as(printed).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      if (expected[i].matches("-?\\d+\\.\\d+")) {
        assertThat(Double.parseDouble(actual[i]))
            .as(printed)
            .isCloseTo(Double.parseDouble(expected[i]), within(1e-9));
      } else {
        assertThat(actual[i]).as(printed).isEqualTo(expected[i]);
      }
    }
  }
}
