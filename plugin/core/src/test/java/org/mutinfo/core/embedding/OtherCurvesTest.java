package org.mutinfo.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;

import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/** First Minimum on tables that none of our steps wrote. */
class OtherCurvesTest {
  private static final DelayRule RULE = DelayRule.Minimum.STANDARD;

  private static MemoryTable delays(FirstMinimum step, Table curves) {
    return MemoryTable.of(step, curves, new Run());
  }

  @Test
  void aGroupBysMeansAreCurvesAndItsOtherAggregatesNoKeys() {
    MemoryTable curves = table("site lag:INT Count(mi):INT Mean(mi):DOUBLE Max(mi):DOUBLE unit");
    for (int lag = 1; lag <= 40; lag++) {
      curves.add("north", lag, 100 - lag, 0.2 + Math.pow(lag - 12, 2) / 200, 9.0 - lag, "bits");
      curves.add("south", lag, 100 - lag, 0.2 + Math.pow(lag - 20, 2) / 200, 9.0 - lag, "bits");
    }
    assertThat(rows(delays(new FirstMinimum(RULE), curves), "site", "lag", "mi", "unit"))
        .containsExactly("north 12 0.2 bits", "south 20 0.2 bits");
    assertThat(rows(delays(new FirstMinimum(DelayRule.Valley.STANDARD), curves), "lag"))
        .containsExactly("12", "20");
  }

  @Test
  void columnsOfAnyNameCanBeChosen() {
    Table curves = table("shift:DOUBLE a:DOUBLE b:DOUBLE", "1 5 5", "2 3 4", "3 4 2", "4 6 3");
    refusal("choose the lag column", () -> delays(new FirstMinimum(RULE), curves));
    refusal("Choose the value column", () -> delays(new FirstMinimum(RULE, null, "shift"), curves));
    refusal("holds the lags", () -> delays(new FirstMinimum(RULE, "shift", "shift"), curves));
    assertThat(rows(delays(new FirstMinimum(RULE, "a", "shift"), curves), "lag"))
        .containsExactly("2");
    MemoryTable second = delays(new FirstMinimum(RULE, "b", "shift"), curves);
    assertThat(names(second)).isEqualTo("rule lag mi");
    assertThat(rows(second, "lag", "mi")).containsExactly("3 2.0");
  }

  @Test
  void lagsBetweenRowsAreRefusedRatherThanSkipped() {
    Table curves = table("tau:DOUBLE ami:DOUBLE", "1 5", "1.5 1", "2 3", "3 4");
    refusal("cannot be 1.5", () -> delays(new FirstMinimum(RULE), curves));
  }
}
