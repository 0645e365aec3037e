package org.mutinfo.core.evaluation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mutinfo.core.Tables.column;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.number;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.series;
import static org.mutinfo.core.Tables.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Bandwidth;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class MatchingTest {
  private final Run run = new Run();

  private MemoryTable match(Table input, Integer... bins) {
    return MemoryTable.of(new Matching(SeriesSelection.AUTOMATIC, List.of(bins), 1), input, run);
  }

  /** The expected values are from SciPy 1.17's cKDTree.count_neighbors. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-150, -1e150})
  void agreesWithScipyAtAnyScale(double scale) {
    double[] x = Arrays.stream(Reference.series("henon-noise20")).map(v -> scale * v).toArray();
    MemoryTable out = match(series(new double[][] {x}), 2, 16, 64);
    assertArrayEquals(
        new double[] {642.7230092818759, 21.610161211529068, 1.3444064484611626},
        column(out, "neighbours"),
        1e-10);
    assertEquals(0.27011478438126596, number(out, 1, "r"), 1e-14);
    assertEquals(List.of("2 643", "16 22", "64 1"), rows(out, "bins", "k"));
    double h = number(out, 1, "r") / 2;
    assertEquals(
        List.of(new Bandwidth.Given(h, h)),
        Bandwidth.given((String) out.get(1, "h1"), (String) out.get(1, "h2")));
  }

  @Test
  void tiesGapsAndPointsOnTheRimMatchALiteralCount() {
    Random random = new Random(2);
    double[] x =
        random
            .ints(6000, 0, 41)
            .mapToDouble(v -> random.nextInt(20) == 0 ? Double.NaN : v)
            .toArray();
    long near = 0;
    int pairs = 0;
    for (int i = 1; i < x.length; i++) {
      pairs += Double.isNaN(x[i] + x[i - 1]) ? 0 : 1;
      for (int j = 1; j < i; j++) {
        near += Math.pow(x[i] - x[j], 2) + Math.pow(x[i - 1] - x[j - 1], 2) <= 25 ? 2 : 0;
      }
    }
    double[] timestamps = Arrays.stream(x).map(v -> v + 1.7e12).toArray();
    assertEquals(
        (double) near / pairs,
        number(match(series(new double[][] {timestamps}), 4), 0, "neighbours"),
        1e-10);
  }

  @Test
  void realizationsAreAveragedBeforeRounding() {
    // Each pair has 1 twin in the first series and 2 in the second; s² is 0.3 and 2/7.
    MemoryTable out =
        match(
            series(
                new double[][] {{0, 1, 0, 1, 0}},
                new double[][] {{0, 1, 0, 1, 0, 1, 0}},
                new double[][] {{3, 3, 3}}),
            2);
    assertEquals("lag count r neighbours bins k h1 h2", names(out));
    assertEquals(List.of("2 1.5 2"), rows(out, "count", "neighbours", "k"));
    assertEquals((Math.sqrt(1 / 0.3) + Math.sqrt(3.5)) / 4, number(out, 0, "r"), 1e-14);
    warnings(run, "'x' is constant or has fewer than two pairs, and");
    assertEquals(List.of("1 0 ? ? 2 ? ? ?"), rows(match(series(new double[][] {{3, 3, 3}}), 2)));
    assertEquals(
        List.of("0.0 1"), rows(match(series(new double[][] {{1, 2, 3}}), 9), "neighbours", "k"));
  }
}
