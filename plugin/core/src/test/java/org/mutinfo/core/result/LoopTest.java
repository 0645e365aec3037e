package org.mutinfo.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** Tables as a Loop End leaves them, and others in which no two rows share a group. */
class LoopTest {
  private static final String LOOPED = "realization:INT lag:INT mi:DOUBLE Iteration:INT";

  private final Run run = new Run();

  private List<String> means(Table input) {
    return rows(
        MemoryTable.of(new Aggregate(null, null, true), input, run), "Iteration", "count", "mean");
  }

  @Test
  void aLoopOverRealizationsIsSummarizedWhateverItsChunks() {
    assertThat(means(table(LOOPED, "1 1 1 0", "2 1 2 1", "3 1 6 2"))).containsExactly("? 3 3.0");
    assertThat(means(table(LOOPED, "1 1 1 0", "2 1 2 0", "3 1 6 1"))).containsExactly("? 3 3.0");
    Table delays =
        table("realization:INT Iteration:INT rule lag:INT mi:DOUBLE", "1 0 r 4 1", "2 1 r 6 1");
    assertThat(means(delays)).containsExactly("? 2 5.0");
    assertThat(run.warnings().lines()).isEmpty();
  }

  @Test
  void turnsOfOneSeriesEachAreTheRealizations() {
    Table seeds = table(LOOPED, "1 1 1 0", "1 1 2 1");
    assertThat(rows(Aggregate.summarized(seeds, run), "count"))
        .as("for a plot")
        .containsExactly("1", "1");
    assertThat(run.warnings().lines()).isEmpty();
    assertThat(means(seeds)).containsExactly("? 2 1.5");
    assertThat(means(table("lag:INT mi:DOUBLE Iteration:INT", "1 1 0", "1 2 1")))
        .containsExactly("? 2 1.5");
    assertThat(run.warnings().lines())
        .singleElement()
        .asString()
        .contains("taken as a realization");
  }

  @Test
  void turnsThatRepeatAnEnsembleOrDifferOtherwiseStayApart() {
    assertThat(means(table(LOOPED, "1 1 1 0", "2 1 2 0", "1 1 5 1", "2 1 6 1")))
        .containsExactly("0 2 1.5", "1 2 5.5");
    assertThat(means(table(LOOPED, "1 1 1 0", "2 1 2 0", "1 2 5 1", "2 2 6 1")))
        .containsExactly("0 2 1.5", "1 2 5.5");
    Table own =
        table("Iteration:INT realization:INT mi:DOUBLE", "0 1 1", "0 2 2", "1 3 5", "1 4 6");
    assertThat(means(own)).containsExactly("0 2 1.5", "1 2 5.5");
    assertThat(run.warnings().lines()).isEmpty();
  }

  @Test
  void ofNestedLoopsOnlyTheOneOverRealizationsIsSummarized() {
    MemoryTable nested =
        new MemoryTable(
            Schema.joined(
                table(LOOPED).schema().columns(),
                List.of(new Column("Iteration (#1)", Column.Type.INT))));
    for (int row = 0; row < 4; row++) {
      nested.add(row % 2 + 1, 1, (double) row, row % 2, row / 2);
    }
    assertThat(means(nested)).containsExactly("? 2 0.5", "? 2 2.5");
  }

  @Test
  void aSummaryThatAveragesNothingSaysWhy() {
    Aggregate aggregate = new Aggregate(null, null, true);
    MemoryTable.of(
        aggregate,
        table("site realization:INT lag:INT mi:DOUBLE file", "a 1 1 1 x", "a 2 1 2 y", "b 3 1 2 z"),
        run);
    MemoryTable.of(aggregate, table("site lag:INT mi:DOUBLE", "a 1 1", "a 2 2"), run);
    assertThat(run.warnings().lines()).hasSize(2);
    assertThat(run.warnings().message().orElseThrow())
        .contains("because 'file' keeps them apart", "only one series");
  }
}
