package org.mutinfo.core.study;

import java.util.List;
import java.util.function.Consumer;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Table;

/**
 * The trials of one cell, seen as a table of estimates.
 *
 * @param cell where in the grid
 * @param lags those of every trial
 * @param unit of the {@code mi} column
 * @param trials in the order of their realizations
 */
public record Ensemble(Cell cell, List<Integer> lags, Unit unit, List<Trial> trials)
    implements Table {
  /** The columns of the estimates. */
  public static final Schema ESTIMATES =
      Schema.joined(
          List.of(Columns.SYSTEM, Columns.LENGTH, Columns.NOISE, Columns.REALIZATION),
          Estimation.COLUMNS);

  /** The columns of their summary. */
  public static final Schema SUMMARY = Aggregate.AUTOMATIC.schema(ESTIMATES);

  @Override
  public Schema schema() {
    return ESTIMATES;
  }

  @Override
  public long size() {
    return trials.stream().mapToLong(trial -> trial.lines().size()).sum() * lags.size();
  }

  @Override
  public void scan(Consumer<Row> reader) {
    writeEstimates(cells -> reader.accept(column -> cells[column]));
  }

  /** Writes a row for each realization, setting and lag. */
  public void writeEstimates(Sink out) {
    String system = cell.system().label();
    for (Trial trial : trials) {
      Key group = new Key(system, cell.length(), cell.noise(), trial.realization());
      for (Trial.Line line : trial.lines()) {
        for (int i = 0; i < lags.size(); i++) {
          out.add(
              group.followedBy(
                  Estimation.cells(
                      line.estimator(),
                      line.setting(),
                      lags.get(i),
                      trial.pairs().get(i),
                      line.nats(i),
                      unit)));
        }
      }
    }
  }

  /** Writes a row for each setting and lag, and passes the trials' warnings on to the run. */
  public void summarize(Sink out, Run run) {
    trials.forEach(trial -> trial.warnings().forEach(run.warnings()::add));
    Aggregate.AUTOMATIC.run(this, out, run);
  }
}
