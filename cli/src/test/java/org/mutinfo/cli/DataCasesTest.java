package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.core.estimator.EstimatorKind;

/** What measurements bring, for every estimator. */
@ParameterizedClass
@MethodSource("estimators")
record DataCasesTest(String estimator) {
  private static final int N = 600;
  private static final double[] SERIES = autoregressive(N, 1);

  /** Histograms read about (b - 1)² / 2n on independent data, and the lax splitting rule more. */
  private static final Map<String, Double> BIAS =
      Map.of("equidistant", 0.12, "equiprobable", 0.12, "fraser-swinney", 0.3);

  static Stream<String> estimators() {
    return EstimatorKind.all().stream().map(EstimatorKind::name);
  }

  private static double[] autoregressive(int length, int seed) {
    Random random = new Random(seed);
    double[] x = new double[length];
    for (int t = 1; t < length; t++) {
      x[t] = 0.8 * x[t - 1] + random.nextGaussian();
    }
    return x;
  }

  private static String file(String header, int rows, IntFunction<Object> row) {
    return IntStream.range(0, rows)
        .mapToObj(t -> row.apply(t) + "\n")
        .collect(Collectors.joining("", header + "\n", ""));
  }

  private Call estimate(String file, String flags) {
    return Call.piped(file, "estimate - --estimator " + estimator + " " + flags);
  }

  private Call clean() {
    return estimate(file("x", N, t -> SERIES[t]), "--lags 1,2");
  }

  /** Kernels narrower than the steps between the values add 2 ln(h1 / h2), by their definition. */
  private void assertIndependent(Call call) {
    double offset =
        estimator.equals("kernel")
            ? 2 * Math.log(call.numbers("h1")[0] / call.numbers("h2")[0])
            : 0;
    assertThat(call.numbers("mi")[0]).isCloseTo(offset, within(BIAS.getOrDefault(estimator, 0.05)));
  }

  @Test
  void roundedIndependentValuesShowNoDependence() {
    Random random = new Random(2);
    Call call = estimate(file("x", 4096, t -> Math.round(random.nextGaussian())), "--lags 1");
    assertIndependent(call);
    // Only the kernel is put off by steps this coarse.
    assertThat(call.err().lines()).hasSize(estimator.equals("kernel") ? 1 : 0);
  }

  @Test
  void independentColumnsOfFourValuesShowNoDependence() {
    Random random = new Random(3);
    String file = file("x,y", 4096, t -> random.nextInt(4) + "," + random.nextInt(4));
    assertIndependent(estimate(file, "--with y --lags 0"));
  }

  @Test
  void scaleAndOffsetPlayNoPart() {
    for (double scale : new double[] {1e-150, 1e150}) {
      assertThat(estimate(file("x", N, t -> SERIES[t] * scale), "--lags 1,2").numbers("mi"))
          .containsExactly(clean().numbers("mi"), within(1e-9));
    }
    String millis = file("x", N, t -> Math.round(SERIES[t] * 1e8));
    String stamps = file("x", N, t -> 1_700_000_000_000L + Math.round(SERIES[t] * 1e8));
    assertThat(estimate(stamps, "").numbers("mi"))
        .containsExactly(estimate(millis, "").numbers("mi"), within(1e-9));
  }

  @Test
  void constantColumnGivesZeroAtAnySize() {
    for (String value : List.of("0", "0.1", "1e150", "-1e-150", "1700000000123")) {
      Call call = estimate(file("x", 50, t -> value), "--lags 1,2");
      assertThat(call.column("mi")).containsExactly("0", "0");
      assertThat(call.err()).containsIgnoringCase("constant");
    }
  }

  @Test
  void gapsRemoveOnlyTheirPairs() {
    Map<Integer, String> gaps = Map.of(100, "", 200, "NaN", 300, "-Inf", 400, "NA", 401, "#N/A");
    Call call = estimate(file("x", N, t -> gaps.getOrDefault(t, "" + SERIES[t])), "--lags 1,2");
    assertThat(call.numbers("pairs")).containsExactly(N - 1 - 9, N - 2 - 10);
    assertThat(call.numbers("mi")).containsExactly(clean().numbers("mi"), within(0.1));
    assertThat(call.err()).contains("values (5)");
  }

  @Test
  void otherColumnsPlayNoPart() {
    List<String> rubbish = List.of("", "NaN", "oops", "\"1,5\"", "5\" disk", "7");
    assertThat(estimate(file("mi,x", N, t -> rubbish.get(t % 6) + "," + SERIES[t]), "--lags 1,2"))
        .isEqualTo(clean());
  }

  @Test
  void farOutlierGivesNumbers() {
    Call call = estimate(file("x", N, t -> t == 7 ? 1.7e6 : SERIES[t]), "--lags 1");
    assertThat(call.numbers("mi")[0]).isFinite();
    if (List.of("equidistant", "bspline").contains(estimator)) {
      assertThat(call.err()).contains("one bin");
    }
  }

  @Test
  void secondColumnLeadsAtPositiveLags() {
    Random random = new Random(4);
    double[] cause = random.doubles(N + 2).toArray();
    String file = file("x,y", N, t -> cause[t] + 0.1 * random.nextGaussian() + "," + cause[t + 2]);
    double[] mi = estimate(file, "--with Y --lags -5..5").numbers("mi");
    assertThat(mi).hasSize(11);
    assertThat(mi[5 + 2]).isEqualTo(Arrays.stream(mi).max().orElseThrow());
    assertThat(estimate(file, "--column 2 --with 1 --lags -2").numbers("mi")[0])
        .isCloseTo(mi[5 + 2], within(estimator.equals("edgeworth") ? 0.01 : 1e-9));
  }

  @Test
  void interleavedGroupsKeepTheirTextAndTheirValues() {
    List<String> keys = List.of("1.10", "1.1", "", "007", "NA");
    String file =
        file("Lag,x", 5 * N, r -> keys.get(r % 5) + "," + (r % 5 == 1 ? 3 : SERIES[r / 5]));
    Call call = estimate(file, "--group lag --lags 1");
    String mi = clean().column("mi").get(0);
    assertThat(call.column("Lag")).isEqualTo(keys);
    assertThat(call.column("mi")).containsExactly(mi, "0", mi, mi, mi);
  }

  @Test
  void collidingNamesAreKeptApart() {
    Call call = estimate(file("mi,x", N, t -> "a," + SERIES[t]), "--group mi --lags 1,2");
    assertThat(call.column("mi (input)")).containsOnly("a");
    assertThat(call.column("mi")).isEqualTo(clean().column("mi"));
  }

  @Test
  void shortGroupIsMissingAndOthersAreComputed() {
    String file = file("REALIZATION,X", N, t -> "1," + SERIES[t]) + "2,0.5\n";
    Call call = estimate(file, "--lags 1");
    assertThat(call.column("realization")).containsExactly("1", "2");
    assertThat(call.column("mi")).containsExactly(clean().column("mi").get(0), "");
    assertThat(call.err()).contains("warning").hasLineCount(1);
  }

  @Test
  void emptyTableGivesTheHeader() {
    Call call = estimate("t,x\n", "");
    assertThat(call.table())
        .isEqualTo(
            "estimator,setting,bins,k,h1,h2,lag,pairs,mi,unit"
                + (estimator.equals("auto") ? ",thinning\n" : "\n"));
    assertThat(call.err()).contains("no rows");
  }

  @Test
  void threadsDoNotChangeTheBytes() {
    String file = file("realization,x", 6 * 100, r -> r % 6 + "," + Math.round(4 * SERIES[r]));
    assertThat(estimate(file, "--threads 5")).isEqualTo(estimate(file, "--threads 1"));
  }

  @Test
  void bitsAreNatsOverLogTwo() {
    Call bits = estimate(file("x", N, t -> SERIES[t]), "--lags 1 --unit BITS");
    assertThat(bits.numbers("mi")[0] * Math.log(2))
        .isCloseTo(clean().numbers("mi")[0], within(1e-12));
    assertThat(bits.column("unit")).containsExactly("bits");
  }
}
