package org.mutinfo.core.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mutinfo.core.Tables.ar1;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.Tables;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Bins;
import org.mutinfo.core.estimator.Equiprobable;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;

/** How often the tests reject, and warn, over many seeds. */
class SignificanceSimulationTest {
  private static final SeriesSelection TWO = new SeriesSelection("x", "y", null);
  private static final Estimator HISTOGRAM =
      new Equiprobable(List.of(new Bins.Count(4), new Bins.Count(8)));
  private static final Estimator KNN = new Knn(List.of(3));
  private static final List<Integer> MANY = NumberList.lags("-10..10");

  private record Rates(int count, double rejected, double corrected, double warned) {
    /** The most that a test with this level rejects, give or take three standard errors. */
    double most(double level) {
      return level + 3 * Math.sqrt(level * (1 - level) / count);
    }
  }

  private static Significance test(
      SeriesSelection series, Estimator estimator, List<Integer> lags, NullHypothesis hypothesis) {
    return new Significance(
        series, estimator, lags, hypothesis, lags.size() > 1 ? 39 : 19, Unit.NATS, 1);
  }

  private static Rates rates(
      String name, int count, Significance test, Function<Random, double[][]> data) {
    List<boolean[]> all =
        Simulation.repeat(
            count,
            (seed, run) -> {
              MemoryTable input = Tables.table("realization:INT x:VECTOR y:VECTOR");
              double[][] columns =
                  data.apply(new Random(new RandomStream(seed, name).below(Integer.MAX_VALUE)));
              input.add(seed, columns[0], columns[columns.length - 1]);
              MemoryTable out = MemoryTable.of(test, input, run);
              for (int row = 0; row < out.size(); row++) {
                assertThat(Tables.number(out, row, "mi") > Tables.number(out, row, "threshold"))
                    .isEqualTo(Tables.number(out, row, "p_corrected") <= 0.05);
              }
              return new boolean[] {
                rejects(out, "p"),
                rejects(out, "p_corrected"),
                run.warnings().message().orElse("").contains("make the test reject")
              };
            });
    double[] shares =
        IntStream.range(0, 3)
            .mapToDouble(i -> all.stream().filter(r -> r[i]).count() / (double) count)
            .toArray();
    Simulation.report(
        "%-50s %4d series: p %.3f, corrected %.3f, warned %.3f",
        name, count, shares[0], shares[1], shares[2]);
    return new Rates(count, shares[0], shares[1], shares[2]);
  }

  private static boolean rejects(MemoryTable out, String column) {
    return Arrays.stream(Tables.column(out, column)).anyMatch(p -> p <= 0.05);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 500", "0.9, 300", "0.98, 300"})
  void correctedHoldsTheLevelOverLagsAndSettings(double phi, int length) {
    Rates rates =
        rates(
            "independent AR(1) " + phi + ", n = " + length,
            Simulation.size(150, 2000),
            test(TWO, HISTOGRAM, MANY, NullHypothesis.SHIFT),
            random -> new double[][] {ar1(phi, length, random), ar1(phi, length, random)});
    assertThat(rates.corrected).isLessThan(rates.most(0.05));
    assertThat(rates.rejected).isGreaterThan(0.15);
    assertThat(rates.warned).isLessThan(rates.most(0.03));
  }

  @Test
  void correctedHoldsTheLevelForOneColumn() {
    Rates rates =
        rates(
            "white noise, lags 1 to 20",
            Simulation.size(150, 2000),
            test(
                SeriesSelection.AUTOMATIC,
                HISTOGRAM,
                NumberList.lags("1..20"),
                NullHypothesis.SHUFFLE),
            random -> new double[][] {ar1(0, 300, random)});
    assertThat(rates.corrected).isLessThan(rates.most(0.05));
  }

  @Test
  void correctedFindsACouplingAlthoughTheLagsAreManyBesideTheRows() {
    Rates rates =
        rates(
            "coupled at lag 7, n = 200",
            Simulation.size(30, 500),
            test(TWO, HISTOGRAM, MANY, NullHypothesis.SHIFT),
            random -> {
              double[] y = ar1(0.5, 207, random);
              double[] x =
                  IntStream.range(0, 200).mapToDouble(t -> y[t] + random.nextGaussian()).toArray();
              return new double[][] {x, Arrays.copyOfRange(y, 7, 207)};
            });
    assertThat(rates.corrected).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trend", "season"})
  void aSharedPatternIsNamedAndCanBeRemoved(String pattern) {
    boolean trend = pattern.equals("trend");
    IntToDoubleFunction shared = t -> trend ? t / 100.0 : 2 * Math.sin(2 * Math.PI * t / 73);
    Function<Random, double[][]> data =
        random ->
            Stream.generate(
                    () ->
                        IntStream.range(0, 300)
                            .mapToDouble(t -> shared.applyAsDouble(t) + random.nextGaussian())
                            .toArray())
                .limit(2)
                .toArray(double[][]::new);
    int count = Simulation.size(60, 1000);
    Rates plain =
        rates("shared " + pattern, count, test(TWO, KNN, List.of(0), NullHypothesis.SHIFT), data);
    SeriesSelection removed = TWO.prepared(Preparation.NONE.removing(trend, trend ? 0 : 73));
    Rates cured =
        rates(
            "shared " + pattern + ", removed",
            count,
            test(removed, KNN, List.of(0), NullHypothesis.SHIFT),
            data);
    assertThat(plain.warned).isGreaterThan(0.95);
    assertThat(cured.warned).isZero();
    assertThat(cured.rejected).isLessThan(cured.most(0.05));
  }

  static Stream<Object[]> shapes() {
    return Stream.of(new Object[][] {{0.8, 0.6}, {0.8, 0}, {0.8, 0.2}, {0.8, 1.5}, {0.98, 0}})
        .limit(Simulation.size(1, 5));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void iaaftHoldsItsLevelOnLinearSeriesOfAnyShape(double phi, double curvature) {

    Rates rates =
        rates(
            "IAAFT, exp(" + curvature + " x) of AR(1) " + phi,
            Simulation.size(80, 500),
            test(SeriesSelection.AUTOMATIC, KNN, List.of(1), NullHypothesis.IAAFT),
            random ->
                new double[][] {
                  Arrays.stream(ar1(phi, 256, random))
                      .map(v -> curvature == 0 ? v : Math.exp(curvature * v))
                      .toArray()
                });
    assertThat(rates.rejected).isLessThan(rates.most(0.1));
  }
}
