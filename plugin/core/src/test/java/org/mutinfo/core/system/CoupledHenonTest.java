package org.mutinfo.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class CoupledHenonTest {
  private final Run run = new Run();

  private double[][] both(double coupling) {
    DynamicalSystem system = Systems.parse("coupled-henon;coupling=" + coupling);
    return new double[][] {
      system.realization(1, 50_000, 1, run),
      system.second().orElseThrow().realization(1, 50_000, 1, run)
    };
  }

  @Test
  void bothColumnsFollowOneOrbit() {
    double[] x = both(0.3)[0];
    double[] y = both(0.3)[1];
    for (int t = 2; t < 100; t++) {
      assertThat(y[t])
          .isCloseTo(
              1.4 - (0.3 * x[t - 1] + 0.7 * y[t - 1]) * y[t - 1] + 0.3 * y[t - 2], within(1e-12));
    }
  }

  /** The driver is 1.4 times the usual map's x. */
  @Test
  void theDriverHasHenonsStatistics() {
    String[] henon =
        Reference.rows("systems.csv").stream()
            .filter(row -> row[0].equals("henon"))
            .findFirst()
            .orElseThrow();
    Summary x = Summary.of(both(0.3)[0]);
    assertThat(x.mean() / 1.4).isCloseTo(Double.parseDouble(henon[1]), within(0.01));
    assertThat(x.sd() / 1.4).isCloseTo(Double.parseDouble(henon[2]), within(0.01));
  }

  /** Quian Quiroga, Arnhold and Grassberger (2000) put the threshold near 0.7. */
  @ParameterizedTest
  @CsvSource({"0.6, false", "0.75, true"})
  void equalMapsFallIntoStepAboveTheThreshold(double coupling, boolean inStep) {
    double[][] both = both(coupling);
    assertThat(
            IntStream.range(40_000, 50_000).allMatch(t -> Math.abs(both[0][t] - both[1][t]) < 1e-9))
        .isEqualTo(inStep);
  }

  @Test
  void eachColumnGetsNoiseOfItsOwn() {
    Table clean =
        MemoryTable.of(
            new Generation(new CoupledHenon(0.9, 0.3), List.of(5000), 1, 1, Generation.Layout.LONG),
            run);
    MemoryTable noisy =
        MemoryTable.of(
            new NoiseAddition(new SeriesSelection("x", "y", null), List.of(0.2), 1), clean, run);
    double[] x = Tables.column(noisy, "x");
    double[] y = Tables.column(noisy, "y");
    // The clean columns are equal, and their standard deviation is 1.01.
    assertThat(Summary.of(IntStream.range(0, 5000).mapToDouble(t -> x[t] - y[t]).toArray()).sd())
        .isCloseTo(0.2 * Math.sqrt(2) * 1.01, within(0.015));
  }
}
