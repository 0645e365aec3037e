package org.mutinfo.core.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/** Noise on a table with a mark for missing values. */
class MarkedNoiseTest {
  private static final SeriesSelection MARKED =
      SeriesSelection.AUTOMATIC.prepared(Preparation.NONE.withMissing(List.of("-999")));

  private final Run run = new Run();

  private MemoryTable noisy(SeriesSelection series, Table input) {
    return MemoryTable.of(new NoiseAddition(series, List.of(0.2), 1), input, run);
  }

  private static MemoryTable withGapsAs(@Nullable Double gap) {
    MemoryTable table = table("x:DOUBLE");
    for (int t = 0; t < 60; t++) {
      table.add(t % 20 == 7 ? gap : Double.valueOf(Math.sin(t)));
    }
    return table;
  }

  @Test
  void aListedMarkIsAGapAndDoesNotScaleTheNoise() {
    assertThat(rows(noisy(MARKED, withGapsAs(-999.0))))
        .isEqualTo(rows(noisy(SeriesSelection.AUTOMATIC, withGapsAs(null))));
    assertThat(run.warnings().lines()).isEmpty();
  }

  @Test
  void soItIsInAVector() {
    MemoryTable table = table("x:VECTOR");
    table.add((Object) new double[] {1, -999, 2, 3});
    double[] values = (double[]) Objects.requireNonNull(noisy(MARKED, table).get(0, "x"));
    assertThat(values[1]).isNaN();
    assertThat(values[2]).isNotEqualTo(2).isCloseTo(2, within(1.0));
  }

  @Test
  void anUnlistedMarkIsPointedOutBeforeTheNoiseHidesIt() {
    noisy(SeriesSelection.AUTOMATIC, withGapsAs(-999.0));
    assertThat(run.warnings().lines()).singleElement().asString().contains("-999 in 'x'");
  }
}
