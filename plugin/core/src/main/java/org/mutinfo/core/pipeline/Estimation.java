package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Intervals;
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
 * @param interval whether to append a standard error and a 95% interval
 */
public record Estimation(
    SeriesSelection selection,
    Estimator estimator,
    List<Integer> lags,
    Unit unit,
    int seed,
    boolean interval)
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

  /** The columns that an interval appends. */
  public static final List<Column> INTERVAL =
      Stream.of("se", "low", "high").map(name -> new Column(name, Column.Type.DOUBLE)).toList();

  /** Comes last for {@link Auto}: its estimate is a mean over the sets of every so many pairs. */
  public static final Column THINNING = new Column("thinning", Column.Type.INT);

  private static final Addition NOTHING =
      new Addition(
          List.of(), 0, (entry, sample, estimates, run) -> (setting, lag) -> new Object[0]);

  /** An interval costs as much as this many estimates. */
  private static final int HALVINGS = 15;

  /**
   * Further columns for each estimate.
   *
   * @param columns what they are
   * @param cost of working them out, in estimates
   * @param work works them out for one series
   */
  public record Addition(List<Column> columns, int cost, Work work) {}

  /** Works out an {@link Addition} for one series. */
  @FunctionalInterface
  public interface Work {
    /** Several threads may call at once. */
    Cells of(SeriesReader.Entry entry, Sample sample, Estimates estimates, Run run);
  }

  /** The cells of an {@link Addition} for one series. */
  @FunctionalInterface
  public interface Cells {
    /** Those for the setting and the lag at these positions. */
    @Nullable Object[] at(int setting, int lag);
  }

  private record Outcome(Estimates estimates, Cells more) {}

  /** Refuses lags that the estimator would refuse. */
  public Estimation {
    lags = List.copyOf(lags);
    estimator.checkLags(lags, selection.with() != null);
  }

  /** Estimates without an interval. */
  public Estimation(
      SeriesSelection selection, Estimator estimator, List<Integer> lags, Unit unit, int seed) {
    this(selection, estimator, lags, unit, seed, false);
  }

  /** The same with or without an interval. */
  public Estimation withInterval(boolean wanted) {
    return new Estimation(selection, estimator, lags, unit, seed, wanted);
  }

  @Override
  public Schema schema(Schema input) {
    return schema(input, interval ? INTERVAL : List.of());
  }

  /** The output's columns, with those of an addition. */
  public Schema schema(Schema input, List<Column> added) {
    return new SeriesColumns(selection, input).output(columns(added));
  }

  private List<Column> columns(List<Column> added) {
    return Stream.of(
            COLUMNS, added, estimator instanceof Auto ? List.of(THINNING) : List.<Column>of())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    run(input, out, interval ? new Addition(INTERVAL, HALVINGS, this::intervals) : NOTHING, run);
  }

  /** Writes the estimates with an addition. */
  public void run(Table input, Sink out, Addition addition, Run run) {
    SeriesReader reader =
        new SeriesReader(new SeriesColumns(selection, input.schema()), input, run);
    long cells = (long) lags.size() * estimator.settings().size();
    Limits.outputRows((double) cells * reader.count());
    List<Column> columns = columns(addition.columns);
    double share = 1.0 / (1 + addition.cost);

    reader.mapPlaces(
        cells * (1 + 4L * addition.columns.size()),
        run,
        (entry, turn) -> {
          Sample sample =
              entry
                  .sample(seed)
                  .named(entry.names())
                  .withCategories(
                      entry.columns().get(0).isCategory(),
                      entry.columns().get(entry.columns().size() - 1).isCategory());
          Estimates estimates = estimator.estimate(sample, lags, turn.part(share));
          estimator.review(sample, estimates, turn);
          sample.warnOfGapsAndTies(turn);
          return new Outcome(
              estimates, addition.work.of(entry, sample, estimates, turn.part(1 - share)));
        },
        (place, outcome) -> write(outcome, place.rows(out, columns), run));
  }

  private Cells intervals(SeriesReader.Entry entry, Sample sample, Estimates estimates, Run run) {
    Intervals all = estimator.intervals(sample, estimates, run);
    return (s, lag) ->
        DoubleStream.of(all.standardError(s, lag), all.low(s, lag), all.high(s, lag))
            .mapToObj(nats -> Sink.cell(unit.fromNats(nats)))
            .toArray();
  }

  private void write(Outcome outcome, Sink out, Run run) {
    Estimates estimates = outcome.estimates;
    for (int s = 0; s < estimates.settings().size(); s++) {
      run.checkCancelled();
      for (int i = 0; i < lags.size(); i++) {
        List<@Nullable Object> row = new ArrayList<>();
        Collections.addAll(
            row,
            cells(
                estimator.name(),
                estimates.setting(s, i),
                lags.get(i),
                estimates.pairs(i),
                estimates.nats(s, i),
                unit));
        Collections.addAll(row, outcome.more.at(s, i));
        if (estimator instanceof Auto) {
          row.add(estimates.choice(i).map(Estimates.Choice::thinning).orElse(null));
        }
        out.add(row.toArray());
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
