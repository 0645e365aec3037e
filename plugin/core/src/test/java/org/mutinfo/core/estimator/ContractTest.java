package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.estimator.Trials.autoregressive;
import static org.mutinfo.core.estimator.Trials.estimator;
import static org.mutinfo.core.estimator.Trials.gaussian;
import static org.mutinfo.core.estimator.Trials.map;
import static org.mutinfo.core.estimator.Trials.nats;
import static org.mutinfo.core.estimator.Trials.warnings;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Trials.Terrain;

/** What every registered estimator must do. A new one is picked up from the registry. */
class ContractTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("estimators")
  @interface ForEveryEstimator {}

  static Stream<String> estimators() {
    return Stream.concat(
        EstimatorKind.all().stream().map(EstimatorKind::name),
        Stream.of(
            "equidistant bins=scott",
            "equiprobable bins=freedman-diaconis",
            "knn algorithm=2",
            "knn theiler=5",
            "equiprobable correction=paninski",
            "equidistant correction=miller-madow",
            "knn transform=normal",
            "kernel criterion=C6",
            "kernel criterion=C8"));
  }

  @ForEveryEstimator
  void seesDependenceFadeWithTheLag(String estimator) {
    Sample sample = Sample.of(autoregressive(4096, 0.8, 1));
    double truth = -0.5 * Math.log(1 - 0.64);
    assertThat(nats(estimator, sample, 1) - nats(estimator, sample, 60))
        .isBetween(0.35 * truth, 1.35 * truth);
  }

  @ForEveryEstimator
  void secondColumnLeadsAtPositiveLags(String estimator) {
    double[] cause = gaussian(1000, 2);
    double[] effect = gaussian(1000, 3);
    for (int t = 3; t < effect.length; t++) {
      effect[t] += 2 * cause[t - 3];
    }
    assertThat(nats(estimator, Sample.of(effect, cause), 3))
        .isGreaterThan(nats(estimator, Sample.of(effect, cause), -3) + 0.15);
  }

  @ForEveryEstimator
  void isSymmetricInItsColumns(String estimator) {
    for (Terrain terrain : Terrain.values()) {
      double[] x = terrain.series(500, 4);
      double[] y = autoregressive(500, 0.5, 4);
      assertThat(nats(estimator, Sample.of(x, y), 2))
          .isCloseTo(nats(estimator, Sample.of(y, x), -2), within(1e-11));
    }
  }

  @ForEveryEstimator
  void ignoresScaleAndOffset(String estimator) {
    // Whole numbers, so that even the timestamps' offset is added without rounding.
    double[] x = map(autoregressive(600, 0.8, 5), v -> Math.rint(v * 1e9));
    double plain = nats(estimator, Sample.of(x), 1);
    List<DoubleUnaryOperator> changes =
        List.of(v -> v * 1e-150, v -> v * 1e150, v -> v * 2e298, v -> v * 1e-305, v -> v + 1.7e12);
    for (DoubleUnaryOperator change : changes) {
      assertThat(nats(estimator, Sample.of(map(x, change)), 1)).isCloseTo(plain, within(1e-9));
    }
    double[] y = autoregressive(600, 0.7, 5);
    assertThat(nats(estimator, Sample.of(map(x, v -> v * 1e150), map(y, v -> v * 1e-150)), 0))
        .isCloseTo(nats(estimator, Sample.of(x, y), 0), within(1e-9));
  }

  @ForEveryEstimator
  void ignoresScaleAndOffsetOfRoundedData(String estimator) {
    double[] x = map(autoregressive(600, 0.8, 6), v -> Math.rint(4 * v));
    double plain = nats(estimator, Sample.of(x), 1);
    for (DoubleUnaryOperator change :
        List.<DoubleUnaryOperator>of(v -> v * 1e-150, v -> v * 1e150, v -> v + 1.7e12)) {
      assertThat(nats(estimator, Sample.of(map(x, change)), 1)).isCloseTo(plain, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"equiprobable", "adaptive", "fraser-swinney", "auto", "knn transform=normal"})
  void ranksIgnoreIncreasingMaps(String estimator) {
    double[] smooth = autoregressive(800, 0.8, 7);
    for (double[] x : List.of(smooth, map(smooth, Math::rint))) {
      for (double rate : new double[] {1, 100}) {
        assertThat(nats(estimator, Sample.of(map(x, v -> Math.exp(rate * v))), 1))
            .isEqualTo(nats(estimator, Sample.of(x), 1));
      }
    }
  }

  @ForEveryEstimator
  void findsNoMoreInIndependentRoundedValuesThanItsOwnBias(String estimator) {
    double[] x = gaussian(4096, 8);
    double bias = Math.max(0, nats(estimator, Sample.of(x), 1));
    Random random = new Random(9);
    Sample fourValues =
        Sample.of(
            random.ints(4096, 0, 4).asDoubleStream().toArray(),
            random.ints(4096, 0, 4).asDoubleStream().toArray());
    for (Sample rounded : List.of(Sample.of(map(x, Math::rint)), fourValues)) {
      Run run = new Run();
      Estimates estimates = estimator(estimator).estimate(rounded, List.of(1), run);
      Setting used = estimates.settings().get(0);
      // Kernels narrower than the steps are spikes, whose heights leave 2 ln(h1/h2) in the formula.
      double shift = used.h1() == null ? 0 : 2 * Math.log(used.h1() / used.h2());
      assertThat(estimates.nats(0, 0) - shift).isBetween(-0.04, bias + 0.04);
      assertThat(run.warnings().message().orElse("").contains("rounded more coarsely"))
          .isEqualTo(shift != 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"equidistant", "equiprobable", "adaptive", "knn", "knn algorithm=2", "auto"})
  void findsTheEntropyOfFourValuesThatDetermineEachOther(String estimator) {
    double[] x = new double[4096];
    Arrays.setAll(x, t -> t % 4);
    assertThat(nats(estimator, Sample.of(x), 1)).isCloseTo(Math.log(4), within(0.04));
  }

  @ForEveryEstimator
  void givesZeroForAConstantOfAnySize(String estimator) {
    for (double value : new double[] {0, 0.1, -1e-300, 1e300, 1.7e12 + 0.1}) {
      for (int n : new int[] {2, 3, 1000}) {
        double[] constant = map(new double[n], v -> value);
        assertThat(nats(estimator, Sample.of(constant), 1)).isEqualTo(0);
        assertThat(nats(estimator, Sample.of(gaussian(n, 1), constant), 0)).isEqualTo(0);
        assertThat(warnings(estimator, Sample.of(constant), 1))
            .startsWith("The series is constant,");
      }
    }
  }

  @ForEveryEstimator
  void dropsOnlyThePairsThatHoldAGap(String estimator) {
    double[] x = autoregressive(400, 0.8, 10);
    x[100] = Double.NaN;
    x[200] = Double.POSITIVE_INFINITY;
    x[399] = Double.NEGATIVE_INFINITY;
    Estimates estimates = estimator(estimator).estimate(Sample.of(x), List.of(1, 100), new Run());
    assertThat(estimates.pairs(0)).isEqualTo(399 - 5);
    assertThat(estimates.pairs(1)).isEqualTo(300 - 4);

    double[] padded = map(new double[450], v -> Double.NaN);
    System.arraycopy(x, 0, padded, 20, 400);
    assertThat(nats(estimator, Sample.of(padded), 1))
        .isNotNaN()
        .isCloseTo(estimates.nats(0, 0), within(1e-12));
  }

  @ForEveryEstimator
  void leavesCellsWithTooFewPairsMissingAndComputesTheOthers(String estimator) {
    Run run = new Run();
    Estimates estimates =
        estimator(estimator).estimate(Sample.of(gaussian(50, 11)), List.of(1, 49, 50, 1000), run);
    assertThat(estimates.nats(0, 0)).isFinite();
    assertThat(Arrays.copyOfRange(estimates.curve(0), 1, 4)).containsOnly(Double.NaN);
    assertThat(estimates.pairs(3)).isZero();
    assertThat(run.warnings().message().orElseThrow()).contains("too few pairs", "(3)");
  }

  @ForEveryEstimator
  void survivesEveryTinySeries(String estimator) {
    Random random = new Random(12);
    double[] choices = {0, -0.0, 1, 2, 2.5, -1e308, 1e308, 5e-324, Double.NaN};
    for (int trial = 0; trial < 400; trial++) {
      double[] x = random.ints(trial % 16, 0, 3 + trial % 7).mapToDouble(i -> choices[i]).toArray();
      Run run = new Run();
      for (double value :
          estimator(estimator).estimate(Sample.of(x), List.of(0, 1, 3), run).curve(0)) {
        assertThat(
                Double.isFinite(value)
                    || (Double.isNaN(value) && run.warnings().message().isPresent()))
            .as(Arrays.toString(x))
            .isTrue();
      }
    }
  }

  @ForEveryEstimator
  void withAnOutlierKeepsItsValueOrWarns(String estimator) {
    for (double outlier : new double[] {1e6, -9.97e36, 1e300}) {
      double[] x = map(autoregressive(4096, 0.8, 13), v -> Math.rint(v * 100) / 100);
      double clean = nats(estimator, Sample.of(x), 1);
      x[2000] = outlier;
      if (warnings(estimator, Sample.of(x), 1).isEmpty()) {
        assertThat(nats(estimator, Sample.of(x), 1)).isCloseTo(clean, within(0.05));
      }
    }
  }

  @ForEveryEstimator
  void warnsAtLagZeroUnlessItIsAnEntropy(String estimator) {
    assertThat(warnings(estimator, Sample.of(gaussian(200, 14)), 0).contains("resolution"))
        .isEqualTo(!estimator.startsWith("equi"));
    assertThat(warnings(estimator, Sample.of(gaussian(200, 14), gaussian(200, 15)), 0)).isEmpty();
  }

  @ForEveryEstimator
  void refusesANegativeLagOfOneColumn(String estimator) {
    assertThatThrownBy(() -> nats(estimator, Sample.of(gaussian(20, 1)), -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("second column");
  }

  @ForEveryEstimator
  void givesTheSameBitsOnAnyNumberOfThreadsAndWithOtherLagsBeside(String estimator) {
    double[] x = map(autoregressive(70_000, 0.8, 16), v -> Math.rint(v * 1000));
    Estimates one =
        estimator(estimator).estimate(Sample.of(x), List.of(2), new Run(1, Monitor.NONE));
    Estimates five =
        estimator(estimator).estimate(Sample.of(x), List.of(1, 2), new Run(5, Monitor.NONE));
    assertThat(five.nats(0, 1)).isEqualTo(one.nats(0, 0));
  }

  @ForEveryEstimator
  void reportsProgressAndStopsWhenCancelled(String estimator) {
    List<Double> seen = new ArrayList<>();
    Monitor stopsHalfway =
        new Monitor() {
          @Override
          public void progress(double fraction) {
            seen.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return !seen.isEmpty() && seen.get(seen.size() - 1) > 0.45;
          }
        };
    Sample sample = Sample.of(gaussian(2000, 17));
    List<Integer> lags = List.of(1, 2, 3, 4, 5, 6);
    assertThatThrownBy(() -> estimator(estimator).estimate(sample, lags, new Run(1, stopsHalfway)))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).isSorted().hasSizeGreaterThan(2).allMatch(fraction -> fraction < 0.6);
  }
}
