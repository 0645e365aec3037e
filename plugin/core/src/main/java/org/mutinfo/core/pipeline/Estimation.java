package org.mutinfo.core.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Setting;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * Estimates for every series of a table: a row for each series, setting and lag, in that order.
 *
 * @param selection where the series are
 * @param estimator the method and its settings
 * @param lags in rows; negative ones need a second column
 * @param unit of the {@code mi} column
 * @param seed breaks ties, in the same way for every group
 */
public record Estimation(
    SeriesSelection selection, Estimator estimator, List<Integer> lags, Unit unit, int seed)
    implements Step {
  /** The columns that follow the group columns, the same for every estimator. */
  public static final List<Column> COLUMNS =
      List.of(
          Columns.ESTIMATOR,
          Columns.SETTING,
          Columns.BINS,
          Columns.K,
          Columns.H1,
          Columns.H2,
          Columns.LAG,
          Columns.PAIRS,
          Columns.MI,
          Columns.UNIT);

  /** Refuses lags that the estimator would refuse. */
  public Estimation {
    lags = List.copyOf(lags);
    estimator.checkLags(lags, selection.with() != null);
  }

  @Override
  public Schema schema(Schema input) {
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    SeriesReader reader =
        new SeriesReader(new SeriesColumns(selection, input.schema()), input, run);
    long cells = (long) lags.size() * estimator.settings().size();
    Limits.outputRows((double) cells * reader.count());

    reader.mapPlaces(
        cells,
        run,
        (entry, turn) -> {
          Sample sample = entry.sample(seed);
          Estimates estimates = estimator.estimate(sample, lags, turn);
          sample.warnOfGapsAndTies(turn);
          return estimates;
        },
        (place, estimates) -> write(estimates, place.rows(out, COLUMNS), run));
  }

  private void write(Estimates estimates, Sink out, Run run) {
    for (int s = 0; s < estimates.settings().size(); s++) {
      Setting setting = estimates.settings().get(s);
      run.checkCancelled();
      for (int i = 0; i < lags.size(); i++) {
        out.add(
            cells(
                estimator.name(),
                setting,
                lags.get(i),
                estimates.pairs(i),
                estimates.nats(s, i),
                unit));
      }
    }
  }

  /** The cells of {@link #COLUMNS} for one estimate. */
  public static @Nullable Object[] cells(
      String estimator, Setting setting, int lag, int pairs, double nats, Unit unit) {
    return new @Nullable Object[] {
      estimator,
      setting.label(),
      setting.bins(),
      setting.k(),
      setting.h1(),
      setting.h2(),
      lag,
      pairs,
      Sink.cell(unit.fromNats(nats)),
      unit.label()
    };
  }
}
