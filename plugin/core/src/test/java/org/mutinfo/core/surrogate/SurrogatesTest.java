package org.mutinfo.core.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.mutinfo.core.Tables.ar1;
import static org.mutinfo.core.Tables.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.numeric.Fourier;

class SurrogatesTest {
  private final Run run = new Run();
  private final RandomStream random = new RandomStream(1, "test");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16, 17, 100, 251})
  void theTransformIsTheLiteralSumAtAnyLength(int n) {
    double[] x = ar1(0, n, new Random(n));
    double[][] spectrum = new Fourier(n).forward(x, run);
    for (int k = 0; k < n; k++) {
      double angle = -2 * Math.PI * k / n;
      assertEquals(
          IntStream.range(0, n).mapToDouble(j -> x[j] * Math.cos(angle * j)).sum(),
          spectrum[0][k],
          1e-10);
      assertEquals(
          IntStream.range(0, n).mapToDouble(j -> x[j] * Math.sin(angle * j)).sum(),
          spectrum[1][k],
          1e-10);
    }
    assertArrayEquals(
        Arrays.stream(x).map(v -> v * n).toArray(), new Fourier(n).backward(spectrum, run), 1e-10);
  }

  private static double correlation(double[] x, double[] y, int lag) {
    SimpleRegression line = new SimpleRegression();
    for (int t = 0; t < x.length; t++) {
      line.addData(x[(t + lag) % x.length], y[t]);
    }
    return line.getR();
  }

  private List<Series> prepared(double[]... columns) {
    return Stream.of(columns).map(values -> Series.of(values, "x", 1, run)).toList();
  }

  @Test
  void aSurrogateInheritsTheOrderThatSortingWouldGiveIt() {
    double[] x = Arrays.stream(ar1(0.8, 400, new Random(5))).map(v -> Math.rint(3 * v)).toArray();
    x[17] = Double.NaN;
    Series moved = new Shuffles(prepared(x)).make(0, random, run).get(0);
    for (EstimatorKind kind : EstimatorKind.all()) {
      for (Transform transform : Transform.values()) {
        Estimator estimator = kind.create(Map.of()).on(transform);
        assertArrayEquals(
            estimator
                .estimate(Sample.ofPrepared(prepared(moved.values())), List.of(1, 2), run)
                .curve(0),
            estimator.estimate(Sample.ofPrepared(List.of(moved)), List.of(1, 2), run).curve(0));
      }
    }
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  @Test
  void iaaftKeepsValuesAndCorrelationsButNotTheSeries() {
    Random source = new Random(3);
    double[] y = ar1(0.8, 1001, source);
    double[] x =
        IntStream.range(0, 1001)
            .mapToDouble(t -> 1e9 + y[Math.max(0, t - 2)] + source.nextGaussian())
            .toArray();
    double[][] made =
        new Iaaft(prepared(x, y), run)
            .make(0, random, run).stream().map(Series::values).toArray(double[][]::new);
    assertArrayEquals(sorted(x), sorted(made[0]));
    assertArrayEquals(sorted(y), sorted(made[1]));
    for (int lag = 0; lag < 6; lag++) {
      assertEquals(correlation(y, y, lag), correlation(made[1], made[1], lag), 0.005);
      assertEquals(correlation(x, y, lag), correlation(made[0], made[1], lag), 0.005);
    }
    assertEquals(0, correlation(y, made[1], 0), 0.3);
  }

  @Test
  void iaaftWarnsOfEndsThatDoNotMatch() {
    double[] wave = IntStream.range(0, 200).mapToDouble(t -> Math.cos(Math.PI * t / 100)).toArray();
    new Iaaft(prepared(wave), run);
    assertFalse(run.warnings().message().orElse("").contains("ends far"));
    new Iaaft(prepared(Arrays.copyOf(wave, 100)), run);
    warnings(run, "'x' ends far from where it starts");
  }

  @Test
  void iaaftWarnsOfPiledValuesButNotOfSkew() {
    double[] x = ar1(0.8, 500, new Random(4));
    new Iaaft(prepared(Arrays.stream(x).map(v -> Math.exp(0.6 * v)).toArray()), run);
    assertFalse(run.warnings().message().isPresent());
    new Iaaft(prepared(Arrays.stream(x).map(v -> Math.max(1, v)).toArray()), run);
    warnings(run, "piled on few values");
  }

  @Test
  void gapsStayInPlace() {
    double[] x =
        IntStream.range(0, 60)
            .mapToDouble(t -> t == 0 || t == 59 ? Double.NaN : t * t % 61)
            .toArray();
    List<Series> columns = prepared(x, x);
    for (Surrogates source :
        List.of(
            new Shuffles(columns),
            new Splices(columns),
            new Shifts(columns, 1, random, run),
            new Iaaft(columns, run))) {
      double[] made = source.make(0, random, run).get(1).values();
      assertThat(new double[] {made[0], made[59]}).containsOnly(Double.NaN);
      assertArrayEquals(sorted(x), sorted(made));
      assertFalse(Arrays.equals(x, made));
    }
  }

  @Test
  void aShortSeriesUsesEachShiftButZeroOnce() {
    double[] ramp = IntStream.range(0, 100).asDoubleStream().toArray();
    Shifts shifts = new Shifts(prepared(ramp, ramp), 999, random, run);
    double[] firsts =
        IntStream.range(0, shifts.available())
            .mapToDouble(i -> shifts.make(i, random, run).get(1).values()[0])
            .sorted()
            .toArray();
    assertArrayEquals(IntStream.rangeClosed(1, 99).asDoubleStream().toArray(), firsts);
    warnings(run, "fewer shifts");
  }
}
