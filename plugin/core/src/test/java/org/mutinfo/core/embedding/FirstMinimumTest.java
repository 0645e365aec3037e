package org.mutinfo.core.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.number;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;
import static org.mutinfo.core.Tables.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.study.Cell;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.MemoryTable;

class FirstMinimumTest {
  private static final FirstMinimum STANDARD = new FirstMinimum(DelayRule.Minimum.STANDARD);
  private final Run run = new Run();

  private static double[] curve(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "5 3 4, 1, 2",
    "1 2 0 3, 1, 1",
    "5 3 3 1, 1, 2",
    "3 3 3, 1, 1",
    "5 4 3, 1, 0",
    "5, 1, 0",
    "5 3 4 2 6 7, 2, 4",
    "5 3 4 2 6, 2, 0",
    "5 4 NaN 1 2, 1, 0",
    "5 4 6 NaN, 1, 2",
    "1 2 3, 2, 1"
  })
  void minimum(String curve, int window, int expected) {
    assertEquals(expected, new DelayRule.Minimum(window).find(curve(curve)).orElse(0));
  }

  @ParameterizedTest
  @CsvSource({"8 5 4 3, 4", "8 5 4, 0", "-1 -2, 0", "8 NaN 1, 0"})
  void decayBelowAHalf(String curve, int expected) {
    assertEquals(expected, new DelayRule.Decay(0.5).find(curve(curve)).orElse(0));
  }

  @Test
  void delaysOfRealizationsAggregateAndASummaryHasItsOwn() {
    MemoryTable input = table(Tables.ESTIMATES);
    double[][] curves = {{0, 9, 2, 3, 9}, {0, 9, 8, 1, 9}, {0, 9, 8, 7, 6}};
    for (int lag = 4; lag >= 0; lag--) {
      for (int r = 0; r < 3; r++) {
        input.add("a", r + 1, "e", "s", r, null, lag, 99 - lag, curves[r][lag], "bits");
      }
    }
    MemoryTable delays = MemoryTable.of(STANDARD, input, run);
    assertEquals("system realization estimator setting rule lag mi unit", names(delays));
    assertEquals(List.of("2 2.0", "3 1.0", "? ?"), rows(delays, "lag", "mi"));
    warnings(run, "has no minimum; raise the largest lag");
    assertEquals(
        List.of("minimum 2 2.5 rows"),
        rows(MemoryTable.of(Aggregate.AUTOMATIC, delays, run), "rule", "count", "mean", "unit"));
    MemoryTable ofMean =
        MemoryTable.of(STANDARD, MemoryTable.of(Aggregate.AUTOMATIC, input, run), run);
    assertEquals(
        List.of("a e s minimum 3 bits"),
        rows(ofMean, "system", "estimator", "setting", "rule", "lag", "unit"));
    assertEquals(11 / 3.0, number(ofMean, 0, "mi"), 1e-15);
    refusal("delays already", () -> STANDARD.schema(delays.schema()));
  }

  @ParameterizedTest
  @CsvSource({
    "0.41 0.25 0.87 0.85 0.3 0.4, 2",
    "0.1 0.9 0.1 0.9, 1",
    "1 0.8 0.7 0.705 0.6 0.4 0.2 0.1 0.2 0.4 0.6 0.7, 8",
    "1 0.5 0.25 0.12 0.06 0.03 0.01 0 0.01 0.005 0 0.01, 0",
    "0.01 -0.01 0.02 0 -0.02 0.02 0.01 -0.01 0.02, 0",
    "1 0.5 NaN 0.9, 0"
  })
  void valley(String curve, int expected) {
    assertEquals(expected, DelayRule.Valley.STANDARD.find(curve(curve)).orElse(0));
  }

  /** The true curve of Mackey-Glass, at a step of 17, has its minima at the lags 2, 5 and 8. */
  @Test
  void aPeriodOfFewRowsIsNotTakenForScatter() {
    List<Integer> lags = NumberList.lags("1..10");
    for (Estimator estimator : List.of(new Knn(List.of(3)), new Auto())) {
      for (int realization = 1; realization <= 10; realization++) {
        double noise = realization % 2 * 0.2;
        double[] x =
            new Cell(Systems.parse("mackey-glass-17"), 1024, noise).series(7, realization, run);
        LagCurve curve = LagCurve.of(estimator.estimate(Sample.of(x), lags, run), 0);
        assertEquals(OptionalInt.of(2), DelayRule.Valley.STANDARD.read(curve).lag());
      }
    }
  }

  @Test
  void aCurveWithNegativeLagsHasAPeakUnlessItIsScatter() {
    String header = "lag:INT pairs:INT mi:DOUBLE";
    FirstMinimum usual = new FirstMinimum(null);
    MemoryTable clear = table(header, "-2 900 0.1", "-1 900 0.6", "0 900 0.2", "1 900 0.1");
    assertEquals(
        List.of("peak -1 0.6 value column"),
        rows(MemoryTable.of(usual, clear, run), "rule", "lag", "mi", "leader"));
    MemoryTable noise = table(header, "-2 900 0.01", "-1 900 0.04", "0 900 -0.02", "1 900 0");
    assertEquals(List.of("? ?"), rows(MemoryTable.of(usual, noise, run), "lag", "leader"));
    warnings(run, "no more than chance");
  }

  @Test
  void aGapIsNeverBridged() {
    String header = "lag:INT mi:DOUBLE";
    assertEquals(
        List.of("minimum ? ?"),
        rows(MemoryTable.of(STANDARD, table(header, "1 5", "2 3", "4 4"), run)));
    warnings(run, "gap in the lags");
    refusal("no lag 1", () -> MemoryTable.of(STANDARD, table(header, "2 5", "3 3", "4 4"), run));
    refusal("lag 1 comes twice", () -> MemoryTable.of(STANDARD, table(header, "1 5", "1 3"), run));
  }

  @Test
  void settingsAreCheckedAndLabelled() {
    refusal("window", () -> new DelayRule.Minimum(0));
    refusal("between 0 and 1", () -> new DelayRule.Decay(1));
    assertEquals("minimum;window=2", new DelayRule.Minimum(2).label());
    assertEquals("decay;share=0.5", new DelayRule.Decay(0.5).label());
  }
}
