package org.mutinfo.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Sample;

class DetrendingSimulationTest {
  private static final Estimator KNN = EstimatorKind.named("knn").create(Map.of());

  /** A smooth cycle with three harmonics. */
  private static double cycle(int t, double period) {
    double angle = 2 * Math.PI * t / period;
    return 3 * Math.sin(angle + 1) + Math.cos(2 * angle) + 0.7 * Math.sin(3 * angle);
  }

  private static double[] plus(double[] noise, IntToDoubleFunction curve) {
    return IntStream.range(0, noise.length)
        .mapToDouble(t -> noise[t] + curve.applyAsDouble(t))
        .toArray();
  }

  private static double correlation(double[] x, double[] y, int lag) {
    return new PearsonsCorrelation()
        .correlation(Arrays.copyOfRange(x, lag, x.length), Arrays.copyOf(y, y.length - lag));
  }

  private static double mean(int count, BiFunction<Integer, Run, Double> trial) {
    return Simulation.repeat(count, trial).stream()
        .mapToDouble(value -> value)
        .average()
        .orElseThrow();
  }

  @Test
  void lineAndCycleAreThoseOfLeastSquaresAcrossGaps() {
    double[] noise = Tables.memory(400, 0, 1);
    double[] values =
        plus(noise, t -> t % 7 == 3 || t / 30 == 4 ? Double.NaN : 1e6 + 0.1 * t + cycle(t, 6.5));
    int[] seen = IntStream.range(0, 400).filter(t -> !Double.isNaN(values[t])).toArray();
    var regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        Arrays.stream(seen).mapToDouble(t -> values[t]).toArray(),
        Arrays.stream(seen)
            .mapToObj(
                t ->
                    IntStream.rangeClosed(-3, 3)
                        .mapToDouble(
                            k ->
                                k == 0
                                    ? t
                                    : Math.sin(
                                        2 * Math.PI * k * t / 6.5 + (k < 0 ? Math.PI / 2 : 0)))
                        .toArray())
            .toArray(double[][]::new));
    double[] left = Detrending.residuals(values, true, 6.5, new Run());
    assertThat(Arrays.stream(left).filter(Double::isFinite).toArray())
        .containsExactly(regression.estimateResiduals(), within(1e-6));
    assertThat(left[3]).isNaN();
  }

  @Test
  void exactLineLeavesNothing() {
    assertThat(Detrending.residuals(plus(new double[99], t -> 0.37 * t), true, 0, new Run()))
        .containsOnly(0);
  }

  /** The means of the phases would leave −1 after two cycles, and −0.5 after three. */
  @ParameterizedTest
  @CsvSource({"2, 0, 0.06", "3, 0, 0.06", "3, 0.8, 0.15", "10, 0.8, 0.06"})
  void fewCyclesLeaveLittleDependenceOnePeriodApart(int cycles, double memory, double limit) {
    double left =
        mean(
            Simulation.size(10, 200),
            (seed, run) -> {
              double[] noise = Tables.memory(365 * cycles + 1, memory, seed);
              double[] residuals =
                  Detrending.residuals(
                      plus(noise, t -> 0.002 * t + cycle(t, 365.25)), true, 365.25, run);
              assertThat(correlation(residuals, noise, 0)).isGreaterThan(0.75);
              return correlation(residuals, residuals, 365) - correlation(noise, noise, 365);
            });
    Simulation.report(
        "%d cycles, memory %.1f: correlation %.3f one period apart", cycles, memory, left);
    assertThat(left).isCloseTo(0, within(limit));
  }

  @Test
  void sharedSeasonOfAnyShapeNoLongerCouples() {
    IntToDoubleFunction square = t -> t % 73 < 20 ? 3 : 0;
    double shared =
        mean(
            Simulation.size(10, 200),
            (seed, run) ->
                correlation(
                    Detrending.residuals(plus(Tables.memory(500, 0, seed), square), false, 73, run),
                    Detrending.residuals(
                        plus(Tables.memory(500, 0, -seed), square), false, 73, run),
                    0));
    Simulation.report(
        "A shared square wave, which gives a correlation of 0.64, leaves %.3f", shared);
    assertThat(shared).isCloseTo(0, within(0.06));
  }

  @Test
  void roundedValuesGainNoDependence() {
    double nats =
        mean(
            Simulation.size(20, 200),
            (seed, run) -> {
              double[] whole =
                  Arrays.stream(plus(Tables.memory(1000, 0, seed), t -> 0.004 * t))
                      .map(Math::rint)
                      .toArray();
              return KNN.estimate(
                      Sample.of(Detrending.residuals(whole, true, 0, run)), List.of(1), run)
                  .nats(0, 0);
            });
    Simulation.report("Independent whole numbers on a trend: %.3f nats", nats);
    assertThat(nats).isCloseTo(0, within(0.03));
  }
}
