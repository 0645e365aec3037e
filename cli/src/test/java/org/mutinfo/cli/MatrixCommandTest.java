package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command {@code matrix}, and categories in {@code estimate}. */
class MatrixCommandTest {
  private static final int ROWS = 450;

  /**
   * The sky tells in which third the level is, and so does the code, whose numbers are in no order.
   */
  private static String table(List<String> skies, List<Integer> codes, Comparator<Double> order) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("name,level,sky,code,other\n");
    random
        .doubles(ROWS)
        .boxed()
        .sorted(order)
        .forEach(
            level -> {
              int third = (int) (3 * level);
              csv.append(
                      String.join(
                          ",",
                          "n" + random.nextLong(),
                          "" + level,
                          skies.get(third),
                          "" + codes.get(third),
                          "" + random.nextGaussian()))
                  .append('\n');
            });
    return csv.toString();
  }

  private static final String TABLE =
      table(List.of("sun", "fog", "rain"), List.of(20, 10, 30), (a, b) -> 0);

  @Test
  void ranksFeaturesAgainstText() {
    Call call = Call.piped(TABLE, "matrix - --target sky --categories code --unit bits");
    assertThat(call.column("column")).containsOnly("sky");
    assertThat(call.column("with")).containsExactly("code", "level", "other");
    assertThat(call.numbers("mi")).containsExactly(new double[] {1.585, 1.585, 0}, within(0.06));
    assertThat(call.column("p_corrected")).containsOnly("");
    assertThat(call.err()).contains("left out: 'name'").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "knn"})
  void namesThatAreAskedForDoNotTopTheRanking(String estimator) {
    Call call =
        Call.piped(TABLE, "matrix - --target sky --columns name,level --estimator " + estimator);
    assertThat(call.column("with")).containsExactly("level", "name");
    assertThat(call.err()).contains("'name' has another class in most rows").hasLineCount(1);
  }

  @Test
  void codingChangesNoByte() {
    String command = "matrix - --categories code --surrogates 19";
    assertThat(
            Call.piped(table(List.of("c", "a", "b"), List.of(1, 2, 3), (a, b) -> 0), command)
                .table())
        .isEqualTo(Call.piped(TABLE, command).table());
  }

  @Test
  void sortedTableIsTestedAsIndependentRows() {
    Call call =
        Call.piped(
            table(List.of("sun", "fog", "rain"), List.of(20, 10, 30), Comparator.reverseOrder()),
            "matrix - --columns level,sky,other --surrogates 19");
    assertThat(call.column("null_hypothesis")).containsOnly("shuffle");
    assertThat(call.numbers("p_corrected")[0]).isEqualTo(0.05);
    assertThat(call.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"time, shift", "id, shuffle"})
  void risingColumnBesideAClockIsNoSorting(String counter, String hypothesis) {
    Random random = new Random(3);
    String csv =
        IntStream.range(0, 200)
            .mapToObj(
                t ->
                    t
                        + ","
                        + (t + random.nextDouble())
                        + ","
                        + (t / 30.0 + random.nextGaussian())
                        + "\n")
            .collect(Collectors.joining("", counter + ",meter,wear\n", ""));
    assertThat(
            Call.piped(csv, "matrix - --columns meter,wear --surrogates 19")
                .column("null_hypothesis"))
        .containsExactly(hypothesis);
  }

  @Test
  void windowsAreNamedAndLagsGivenInTime() {
    double[] a = new Random(2).doubles(403).toArray();
    String csv =
        IntStream.range(0, 400)
            .mapToObj(t -> 5 * t + "," + a[t + 3] + "," + a[t] + "\n")
            .collect(Collectors.joining("", "minute,a,b\n", ""));
    Call call = Call.piped(csv, "matrix - --time minute --segment 200 --lags 0..4");
    assertThat(call.column("start")).containsExactly("0", "1000");
    assertThat(call.column("lag_time")).containsOnly("-15");
    assertThat(call.column("leader")).containsOnly("a");
  }

  @Test
  void estimateTakesCategories() {
    assertThat(
            Call.piped(TABLE, "estimate - --column sky --with level --lags 0 --estimator auto")
                .numbers("mi")[0])
        .isCloseTo(Math.log(3), within(0.04));
    assertThat(
            Call.piped(TABLE, "estimate - --column code --categories code --with sky --lags 0")
                .numbers("mi")[0])
        .isCloseTo(Math.log(3), within(0.01));
  }

  @Test
  void refusalsNameTheCause() {
    Call.piped(TABLE, "matrix - --estimator kernel").assertRefused("'sky' holds categories");
    Call.piped(TABLE, "matrix - --target cloud").assertRefused("--target", "cloud");
    Call.piped(TABLE, "matrix - --columns level").assertRefused("only 'level'");
  }
}
