package org.mutinfo.core.surrogate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mutinfo.core.Tables.ar1;
import static org.mutinfo.core.Tables.column;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.series;
import static org.mutinfo.core.Tables.table;
import static org.mutinfo.core.Tables.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Bins;
import org.mutinfo.core.estimator.Equiprobable;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class SignificanceTest {
  private static final SeriesSelection TWO = new SeriesSelection("x", "y", null);
  private static final SeriesSelection ONE = SeriesSelection.AUTOMATIC;
  private static final Estimator HISTOGRAM = new Equiprobable(List.of(new Bins.Count(5)));
  private static final Estimator KNN = new Knn(List.of(3));
  private final Random random = new Random(1);
  private final Run run = new Run();

  private MemoryTable test(
      NullHypothesis hypothesis,
      SeriesSelection selection,
      Estimator estimator,
      Table input,
      Integer... lags) {
    return MemoryTable.of(
        new Significance(selection, estimator, List.of(lags), hypothesis, 19, Unit.NATS, 1),
        input,
        run);
  }

  /** The share of series that are rejected at 5%, which 19 surrogates can just reach. */
  private double rejected(
      NullHypothesis hypothesis,
      SeriesSelection selection,
      Estimator estimator,
      int count,
      Supplier<double[][]> data) {
    Table input = series(Stream.generate(data).limit(count).toArray(double[][][]::new));
    double share =
        (double)
                Arrays.stream(column(test(hypothesis, selection, estimator, input, 1), "p"))
                    .filter(p -> p <= 0.05)
                    .count()
            / count;
    return share;
  }

  private void assertLevel(
      NullHypothesis hypothesis,
      SeriesSelection selection,
      Estimator estimator,
      int count,
      Supplier<double[][]> data) {
    assertEquals(
        0.05,
        rejected(hypothesis, selection, estimator, count, data),
        3 * Math.sqrt(0.05 * 0.95 / count));
  }

  @Test
  void shuffleHoldsItsLevelAndFindsMemory() {
    assertLevel(
        NullHypothesis.SHUFFLE, ONE, HISTOGRAM, 2000, () -> new double[][] {ar1(0, 200, random)});
    assertTrue(
        rejected(
                NullHypothesis.SHUFFLE,
                ONE,
                HISTOGRAM,
                40,
                () -> new double[][] {ar1(0.5, 200, random)})
            > 0.9);
  }

  @Test
  void shiftHoldsItsLevelWhereShuffleFailsAndFindsCoupling() {
    Supplier<double[][]> independent =
        () -> new double[][] {ar1(0.9, 300, random), ar1(0.9, 300, random)};
    assertLevel(NullHypothesis.SHIFT, TWO, HISTOGRAM, 2000, independent);
    assertLevel(
        NullHypothesis.SHIFT,
        TWO,
        HISTOGRAM,
        2000,
        () -> new double[][] {ar1(0.98, 300, random), ar1(0.98, 300, random)});
    assertTrue(rejected(NullHypothesis.SHUFFLE, TWO, HISTOGRAM, 40, independent) > 0.25);
    assertTrue(
        rejected(
                NullHypothesis.SHIFT,
                TWO,
                HISTOGRAM,
                40,
                () -> {
                  double[][] data = independent.get();
                  for (int t = 1; t < 300; t++) {
                    data[0][t] += 1.5 * data[1][t - 1];
                  }
                  return data;
                })
            > 0.9);
  }

  @Test
  void iaaftHoldsItsLevelAndFindsNonlinearity() {
    assertLevel(
        NullHypothesis.IAAFT, ONE, HISTOGRAM, 400, () -> new double[][] {ar1(0.8, 250, random)});
    assertTrue(
        rejected(
                NullHypothesis.IAAFT,
                ONE,
                KNN,
                20,
                () -> new double[][] {Henon.STANDARD.realization(random.nextInt(), 250, 1, run)})
            > 0.9);
  }

  @Test
  void theEstimateIsTheEstimatorsAndAGroupsTestIsItsOwn() {
    double[] x = Arrays.stream(ar1(0.3, 300, random)).map(Math::rint).toArray();
    MemoryTable both = series(new double[][] {x}, new double[][] {x});
    MemoryTable out = test(NullHypothesis.SHUFFLE, ONE, KNN, both, 1);
    assertArrayEquals(
        column(MemoryTable.of(new Estimation(ONE, KNN, List.of(1), Unit.NATS, 1), both, run), "mi"),
        column(out, "mi"));
    assertNotEquals(out.get(0, "surrogate_mean"), out.get(1, "surrogate_mean"));
    MemoryTable second = table("realization:LONG x:VECTOR");
    second.add(2L, x);
    assertEquals(rows(out).subList(1, 2), rows(test(NullHypothesis.SHUFFLE, ONE, KNN, second, 1)));
    assertEquals(
        List.of("shuffle 2"),
        rows(MemoryTable.of(new Aggregate("p", null), out, run), "null_hypothesis", "count"));
  }

  @ParameterizedTest
  @EnumSource(NullHypothesis.class)
  void constantAndEmptySeries(NullHypothesis hypothesis) {
    Table input =
        series(new double[][] {new double[100]}, new double[][] {{}}, new double[][] {{1}});
    assertEquals(
        List.of("0.0 19 1.0", "? 0 ?", "? 0 ?"),
        rows(test(hypothesis, TWO, KNN, input, 1), "mi", "surrogates", "p"));
  }

  @Test
  void saysWhatCannotBeTested() {
    double[] x = ar1(0, 50, random);
    x[20] = Double.NaN;
    Table input = series(new double[][] {x});
    assertEquals(
        List.of("47 0 ?"),
        rows(test(NullHypothesis.IAAFT, ONE, KNN, input, 1), "pairs", "surrogates", "p"));
    assertEquals(List.of("?"), rows(test(NullHypothesis.SHUFFLE, ONE, KNN, input, 0), "p"));
    warnings(run, "gaps inside", "nothing to test");
    refusal("needs a second column", () -> test(NullHypothesis.SHIFT, ONE, KNN, input, 1));
    refusal("shuffle, shift or iaaft", () -> NullHypothesis.parse("bootstrap"));
  }
}
