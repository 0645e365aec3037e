package org.mutinfo.core.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.number;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;
import static org.mutinfo.core.Tables.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.MemoryTable;

class SensitivityTest {
  private final Run run = new Run();
  private final MemoryTable summary =
      table(
          "range estimator setting lag:INT count:INT mean:DOUBLE sd:DOUBLE unit",
          "g a 1 1 9 -1 5 nats",
          "g a 2 1 8 -2 6 nats",
          "g a 3 1 7 -3 7 nats",
          "g a 4 1 0 ? ? nats",
          "g b 1 1 9 6 1 nats",
          "g b 1 1 9 7 1 bits");

  private MemoryTable across(Sensitivity.Across across) {
    return MemoryTable.of(new Sensitivity(across), summary, run);
  }

  @Test
  void acrossSettings() {
    MemoryTable out = across(Sensitivity.Across.SETTINGS);
    assertEquals("range (input) estimator lag count mean min max range cv unit", names(out));
    assertEquals(
        List.of(
            "g a 1 3 -2.0 -3.0 -1.0 2.0 0.5 nats",
            "g b 1 1 6.0 6.0 6.0 ? ? nats",
            "g b 1 1 7.0 7.0 7.0 ? ? bits"),
        rows(out));
    warnings(run, "(1), which the comparison leaves out", "(2) have fewer than two settings");
  }

  @Test
  void eachEstimatorCountsOnce() {
    MemoryTable out = across(Sensitivity.Across.ESTIMATORS);
    assertEquals("2 2.0 8.0", rows(out, "count", "mean", "range").get(0));
    assertEquals(Math.sqrt(32) / 2, number(out, 0, "cv"), 1e-14);
    warnings(run, "(1), an estimator enters with the average");
  }

  @Test
  void aRepeatedSettingIsRefused() {
    summary.add("g", "a", "2", 1, 9, 0.0, 1.0, "nats");
    refusal("the setting '2' comes twice", () -> across(Sensitivity.Across.SETTINGS));
  }
}
