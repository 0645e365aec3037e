package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people have them. Each is held against the same values in a plain file. */
class TableCasesTest {
  private static final String ESTIMATE = "estimate - --lags 1,2 --estimator equidistant --bins 4 ";
  private static final int N = 48;
  private static final String[] VALUES =
      new Random(1)
          .ints(N, 100, 999)
          .mapToObj(value -> value / 10 + "." + value % 10)
          .toArray(String[]::new);

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, N).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String dated(String separator) {
    return rows(r -> LocalDate.of(2020, 1, 1).plusDays(r) + separator + VALUES[r]);
  }

  private static String years(String separator, String end) {
    return IntStream.range(0, N / 12)
        .mapToObj(
            y ->
                1990
                    + y
                    + separator
                    + String.join(separator, Arrays.copyOfRange(VALUES, 12 * y, 12 * y + 12))
                    + end)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static void assertSame(Call call, String plain) {
    Call expected = Call.piped(plain, ESTIMATE);
    assertThat(call.table()).as(call.err()).isEqualTo(expected.table());
  }

  static Stream<Arguments> forms() {
    String plain = rows(r -> VALUES[r]);
    BigDecimal sum =
        Stream.of(VALUES).map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    return Stream.of(
        arguments("v\n" + rows(r -> VALUES[r] + "%"), ""),
        arguments("a;v\n" + rows(r -> "k;" + VALUES[r].replace('.', ',') + " %"), ""),
        arguments("a,v\n" + rows(r -> "k,$" + VALUES[r]), ""),
        arguments("Station,4711\nHeight,12.5\nDate,v\n" + dated(","), ""),
        arguments(
            "Logger\t\n***End***\t\t\nRate\t5\t\nX_Value\tv\tComment\n"
                + rows(r -> "\t" + VALUES[r] + (r == 9 ? "\tbump" : "")),
            ""),
        arguments("date,v\n" + dated(",") + "Total,12345\n", "Total"),
        arguments(
            "X,CH1,Start,Increment,\nSequence,Volt,-1e-3,1e-6\n"
                + rows(r -> r + "," + VALUES[r] + ","),
            "from 'CH1'"),
        arguments("date,v\nMean,55\n" + dated(","), "Mean"),
        arguments(
            "site,v\n" + rows(r -> "Bern," + VALUES[r]) + "Grand Total,12345\nAverage,55\n",
            "footer"),
        arguments("v\n" + plain + sum + "\n", "sum of the rows"),
        arguments("date,v\n" + dated(",") + "," + sum + "\n", "sum of the rows"),
        arguments(
            "date,v\n" + dated(",") + "\nSource: a gauge, since 1990, revised\n(48 rows)\n",
            "footer"),
        arguments("date;v\n" + dated(";") + ";\nSource: a gauge;\n", "footer"),
        arguments("v\n" + plain + "End of data\n", "footer"),
        arguments("date v\n" + dated(" ") + "48\nmade by a gauge\n", "footer"),
        arguments(" 1990 1993\n" + years("  ", "") + " -99.99\n an index\n", "read across"),
        arguments(
            "An index\nYear,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,J-D\n"
                + years(",", ",1"),
            "read across"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsTheValuesAndSaysWhatItLeftOut(String file, String warning) {
    Call call = Call.piped(file, ESTIMATE);
    assertSame(call, rows(r -> VALUES[r]));
    assertThat(call.err()).contains(warning).doesNotContain("time in");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v/%s", "v,a/%s,1", "a v/1 %s", "v a/%s 1"})
  void cellTooWideForItsColumnKeepsItsPlace(String form) {
    String[] parts = form.split("/", 2);
    String file =
        "#######\n# a remark\n#######\n"
            + parts[0]
            + "\n"
            + rows(r -> parts[1].replace("%s", r % 9 == 4 ? "#####" : VALUES[r]));
    assertSame(Call.piped(file, ESTIMATE + "--column v"), rows(r -> r % 9 == 4 ? "NA" : VALUES[r]));
  }

  @Test
  void seriesCalledTotalAndRaggedRowsAreNoFooter() {
    String file = "site,v\n" + "Bern,1\nBern,2\n".repeat(600) + rows(r -> "Total," + VALUES[r]);
    assertThat(Call.piped(file, ESTIMATE + "--group site").numbers("pairs")).endsWith(N - 1, N - 2);
    Call.piped("a,v\n" + rows(r -> "1," + VALUES[r]) + "2\n3\n", ESTIMATE)
        .assertRefused("line 50", "--pad");
    Call.piped("v\n" + rows(r -> VALUES[r] + (r == 5 ? "" : "%")), ESTIMATE)
        .assertRefused("line 7", "percent sign");
  }

  @Test
  void unitsAreNoNamesAndHideNoColumn() {
    Call call =
        Call.piped(
            "v,load\nmV,(kg)\n" + rows(r -> VALUES[r] + "," + VALUES[r] + " kg"),
            ESTIMATE + "--columns all");
    assertThat(call.column("column")).containsOnly("v");
    assertThat(call.err()).contains("'load' counts as text");
  }

  @Test
  void monthsCanBeKeptAsColumns() {
    Call january = Call.piped(years(" ", ""), ESTIMATE + "--no-across --column 2");
    assertThat(january.numbers("pairs")).containsExactly(3, 2);
  }

  @Test
  void columnsAndWindowsAreKeysWhenReadBack() {
    Call windows =
        Call.piped(
            "realization,2020,b\n" + rows(r -> r / 24 + "," + VALUES[r] + "," + VALUES[N - 1 - r]),
            ESTIMATE + "--columns all --segment 12");
    Call summary = windows.then("aggregate -");
    assertThat(summary.numbers("count")).hasSize(8).containsOnly(2);
    assertThat(summary.column("column")).containsOnly("2020", "b");
    assertThat(summary.numbers("start")).containsOnly(1, 13);
    assertThat(summary.then("delay - --rule minimum").column("start")).hasSize(4);
  }

  /** The truths follow from how the files were made; the tolerance is their samples' scatter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cases/shared-outage.csv          | --column 1 --with 2 --lags 0 --missing -999       | 0      | 0.04
          cases/newest-first.csv           | --column b --with a --lags 7                      | 1.25   | 0.1
          cases/absent-rows.csv            | --column b --with a --lags 7 --time 1             | 1.25   | 0.15
          cases/column-named-noise.csv     | --lags 1                                          | 0.511  | 0.07
          cases/column-named-t.csv         | --lags 1                                          | 0.511  | 0.07
          cases/instrument-header.lvm      | --column accel --lags 1                           | 0.511  | 0.07
          cases/categories-and-percent.csv | --column change --lags 1                          | 0      | 0.07
          cases/year-by-month.data         | --lags 1                                          | 0.830  | 0.07
          real/nino34.data                 | --lags 1 --estimator equiprobable --bins 8        | 0.8004 | 0.0001
          """)
  void filesBesideTheProject(String name, String flags, double truth, double tolerance) {
    Path file = Path.of(System.getProperty("mutinfo.root"), "..", "shared", name);
    assumeTrue(Files.exists(file), "The file is not beside the project.");
    Call call =
        Call.run(
            Stream.concat(Stream.of("estimate", file.toString()), Stream.of(flags.split(" ")))
                .toArray(String[]::new));
    assertThat(call.numbers("mi")).containsExactly(new double[] {truth}, within(tolerance));
  }
}
