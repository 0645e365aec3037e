package org.mutinfo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.cli.terminal.Streams;
import org.mutinfo.core.estimator.EstimatorKind;
import picocli.CommandLine;

class MainTest {
  private static final String SERIES = "x\n1\n5\n2\n8\n3\n9\n4\n7\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          estimat                                          | Did you mean estimate
          estimate                                         | FILE
          estimate - other.csv                             | 'other.csv' is one argument too many
          estimate - --lag 1                               | --lags
          estimate - --lags                                | --lags
          estimate - --lags 1 --lags 2                     | only once
          estimate - --lags 1..2000000000                  | limit
          estimate - --lags -5..5                          | second column
          estimate - --lags a                              | 'a' is not a number
          estimate - --estimator magic                     | equidistant
          estimate - --estimator knn,kernel                | takes one
          estimate - --bins 16                             | --bins does not apply to knn
          estimate - --estimator kernel --k 3              | It is for --estimator knn
          estimate - --exact                               | --exact does not apply
          estimate - --k 0                                 | from 1
          estimate - --threads 0                           | --threads
          estimate - --seed 1.5                            | --seed
          estimate - --unit dits                           | nats or bits
          estimate - --column 0                            | no column '0'
          estimate - --with x --column 1                   | second column
          estimate - --encoding klingon                    | --encoding
          estimate - --delimiter ~                         | semicolon
          estimate - --skip 99                             | --skip leaves nothing
          estimate absent.csv                              | absent.csv: no such file
          estimate .                                       | folder
          estimate - --out absent/result.csv               | Cannot write absent/result.csv
          estimate - --out .                               | folder
          delay - --share 0.5                              | only to --rule decay
          delay - --rule decay --window 2                  | --window does not apply
          delay - --lags 2..5                              | no lag 1
          significance - --null shift                      | second column
          significance - --surrogates 0                    | --surrogates
          match - --k 3                                    | no flag '--k'
          aggregate -                                      | no column 'mi'
          sensitivity - --across lags                      | settings, estimators
          consistency - --reference -                      | both be standard input
          truth --system henon                             | deterministic
          generate --system henon                          | --length
          generate --system duffing --length 9             | duffing
          generate --system henon --length 2000000000      | --length
          generate --system henon --length 9 --noise -1    | noise level
          generate --system ar1,henon;a=3 --length 9000    | a=3
          """)
  void badInputGetsOneLineAndNoTable(String command, String cause) {
    Call.piped(SERIES, command).assertRefused(cause);
  }

  @Test
  void noCommandListsThem() {
    Call.run().assertRefused("generate, estimate");
  }

  @Test
  void quotedTextCannotBreakTheLine() {
    Call.run("estimate", "a\nb\u001b[31m.csv").assertRefused("a b [31m.csv");
  }

  @Test
  void everyCommandExplainsEveryFlag() {
    for (CommandLine command : Main.parser(Streams.ofProcess()).getSubcommands().values()) {
      String help = Call.run(command.getCommandName(), "--help").table();
      assertThat(Call.run("--help").table()).contains(command.getCommandName());
      for (var option : command.getCommandSpec().options()) {
        assertThat(help).contains(option.longestName());
        assertThat(option.description()).as(option.longestName()).isNotEmpty();
      }
    }
    assertThat(Call.run("--version").table()).startsWith("mutinfo ").hasLineCount(1);
  }

  @Test
  void registryGivesTheFlags() {
    String help = Call.run("estimate", "--help").table();
    for (EstimatorKind kind : EstimatorKind.all()) {
      kind.options()
          .forEach(option -> assertThat(help).contains(kind.name(), "--" + option.name()));
    }
    assertThat(Call.piped(SERIES, "estimate - --lags 1 --k=2,4 --algorithm 2").column("setting"))
        .containsExactly("k=2;algorithm=2", "k=4;algorithm=2");
    assertThat(Call.piped(SERIES, "estimate - --estimator kernel --exact").column("setting"))
        .allMatch(setting -> setting.contains("exact"));
  }

  @Test
  void localePlaysNoPart() {
    String command = "estimate - --estimator EQUIDISTANT --unit BITS";
    Call expected = Call.piped(SERIES, command);
    Locale usual = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Call.piped(SERIES, command)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void anyFlagsAreTakenOrRefused() {
    String[] flags =
        ("--lags --k --bins --h1 --h2 --criterion --order --threshold --theiler --column --with"
                + " --group --delimiter --decimal --header --skip --comment --missing --encoding")
            .split(" ");
    String[] values = {"0", "1", "2", "-1", "1..3", "1e9", "1e-300", "", " ", ",", "x", "no", "\""};
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String estimator = EstimatorKind.all().get(i % EstimatorKind.all().size()).name();
      String[] args = {
        "estimate",
        "-",
        "--estimator=" + estimator,
        flags[random.nextInt(flags.length)],
        values[random.nextInt(values.length)]
      };
      Call call = Call.piped(SERIES.getBytes(UTF_8), args);
      assertThat(call.exit()).as(String.join(" ", args) + call.err()).isIn(0, 2);
      assertThat(call.err().lines().filter(line -> !line.startsWith("mutinfo: warning: ")))
          .hasSize(call.exit() == 0 ? 0 : 1);
    }
  }
}
