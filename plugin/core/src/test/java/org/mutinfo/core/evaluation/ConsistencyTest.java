package org.mutinfo.core.evaluation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mutinfo.core.Tables.column;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.number;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;
import static org.mutinfo.core.Tables.warnings;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

class ConsistencyTest {
  private static final String SUMMARY =
      "system length:INT noise:DOUBLE estimator setting lag:INT count:INT mean:DOUBLE sd:DOUBLE se:DOUBLE unit";
  private static final String TRUTH = "system noise:DOUBLE lag:LONG mi:DOUBLE se:DOUBLE unit";
  private final Run run = new Run();

  /** The mean is 1 − 8/√n. */
  private final MemoryTable summary =
      table(
          SUMMARY,
          "a 4096 0.2 e s 1 4 0.875 0.06 0.03 nats",
          "a 64 0.2 e s 1 4 0 0.4 0.2 nats",
          "a 256 0.2 e s 1 4 0.5 0.08 0.04 nats",
          "a 1024 0.2 e s 1 4 0.75 0.1 0.05 nats");

  private MemoryTable compare(Table first, Table reference) {
    MemoryTable out = new MemoryTable(new Consistency().schema(first.schema(), reference.schema()));
    new Consistency().run(first, reference, out, run);
    return out;
  }

  @Test
  void aPowerLawAgainstATruthInOtherUnits() {
    MemoryTable out =
        compare(
            summary,
            table(
                TRUTH,
                "a 0.4 1 9 0 bits",
                "a 0.2 1 " + 1 / Math.log(2) + " " + 0.04 / Math.log(2) + " bits"));
    assertEquals(
        "system noise estimator setting lag length count mean reference deviation bias bias_se rmse rate drift drift_se unit",
        names(out));
    assertArrayEquals(new double[] {-1, -0.5, -0.25, -0.125}, column(out, "bias"), 1e-14);
    assertArrayEquals(column(out, "bias"), column(out, "deviation"));
    assertEquals(0.05, number(out, 3, "bias_se"), 1e-14);
    assertEquals(-0.5, number(out, 0, "rate"), 1e-13);
    // With evenly spaced ln n, the slope is that of the two ends.
    assertEquals(0.375 / Math.log(16), number(out, 0, "drift"), 1e-14);
    assertEquals(0.05 / Math.log(16), number(out, 0, "drift_se"), 1e-14);
    assertTrue(run.warnings().message().isEmpty());
  }

  @Test
  void estimatesAgainstTheLongestRunOfTheSameSetting() {
    String header = "length:INT realization:INT estimator setting lag:INT pairs:INT mi:DOUBLE unit";
    MemoryTable out =
        compare(
            table(
                header,
                "10 1 e s 1 9 1 nats",
                "10 2 e s 1 9 8 nats",
                "10 1 e t 1 9 1 nats",
                "10 1 e u 1 9 1 nats"),
            table(
                header + " noise:INT",
                "99 1 e s 1 9 7 nats 0",
                "999 1 e s 1 9 2 nats 0",
                "999 1 e t 1 9 4 nats ?",
                "999 1 e u 1 9 4 nats 1"));
    assertEquals(
        List.of("s 2.0 2.5 ? ?", "t 4.0 -3.0 ? ?", "u ? ? ? ?"),
        rows(out, "setting", "reference", "bias", "rate", "drift"));
    assertEquals(Math.sqrt((1 + 36) / 2.0), number(out, 0, "rmse"), 1e-14);
    assertEquals(3, number(out, 1, "rmse"));
    warnings(run, "no value for some rows (1)", "(3) have too few values of 'length'");
  }

  @Test
  void noiseThatTheReferenceKnowsNothingOfIsFlagged() {
    var columns = new ArrayList<>(summary.schema().columns());
    columns.add(0, new Column("noise (input)", Column.Type.DOUBLE));
    MemoryTable twice = new MemoryTable(new Schema(columns));
    twice.add(0.0, "a", 64, 0.2, "e", "s", 1, 4, 0.5, 0.4, 0.2, "nats");
    twice.add(0.4, "a", 64, 0.2, "e", "s", 1, 4, 0.3, 0.4, 0.2, "nats");
    compare(twice, table(TRUTH, "a 0.2 1 1 0 nats"));
    warnings(run, "(1) come from series that got noise twice");
  }

  @Test
  void aSummaryAsItsOwnReferenceIsFlagged() {
    assertEquals(0, number(compare(summary, summary), 3, "bias"));
    warnings(run, "no longer than the series of some rows (1)");
  }

  @Test
  void refusesTablesThatDoNotBelongTogether() {
    MemoryTable truth = table(TRUTH, "a 0.2 1 1 0 nats");
    refusal("summary first", () -> compare(truth, summary));
    refusal("nats or bits", () -> compare(summary, table(TRUTH, "a 0.2 1 1 0 bans")));
    refusal(
        "more than one value",
        () -> compare(summary, table(TRUTH, "a 0.2 1 1 0 nats", "a 0.2 1 2 0 nats")));
    refusal("Only the summary has a column 'lag'", () -> compare(summary, table("mi:DOUBLE")));
    refusal("The reference cannot be used", () -> compare(summary, table("x:DOUBLE")));
    refusal("no column 'length'", () -> compare(table("lag:INT mi:DOUBLE"), truth));
    refusal("has none", () -> compare(table(SUMMARY, "a ? 0.2 e s 1 4 0 0.4 0.2 nats"), truth));
    summary.add("a", 64, 0.2, "e", "s", 1, 1, 0.0, null, null, "nats");
    refusal("length 64 comes twice", () -> compare(summary, truth));
  }
}
