package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.DelayColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * The delay of every series of a table: a row for each series and setting.
 *
 * @param selection where the series are
 * @param finder the rule, and what it is told
 * @param unit of the {@code mi} column
 */
public record EmbeddingDelay(SeriesSelection selection, DelayFinder finder, Unit unit)
    implements Step {
  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      Stream.of(
              List.of(Columns.ESTIMATOR, Columns.SETTING),
              FirstMinimum.COLUMNS,
              List.of(Columns.UNIT),
              DelayColumns.ALL)
          .flatMap(List::stream)
          .toList();

  /** About as many numbers as a curve over lags of the rule's own choice holds. */
  private static final int USUAL_CURVE = 4000;

  /**
   * A sink for the delays, beside which the step also writes their curves.
   *
   * @param delays takes the step's usual rows
   * @param curves takes rows in the columns of {@link #curveSchema}
   */
  public record WithCurves(Sink delays, Sink curves) implements Sink {
    @Override
    public void add(@Nullable Object... cells) {
      delays.add(cells);
    }
  }

  private record Result(List<String> names, List<DelayAnalysis> analyses) {}

  /** Refuses lags that do not suit the rule or the columns. */
  public EmbeddingDelay {
    finder.checkLags(selection.with() != null);
  }

  @Override
  public Schema schema(Schema input) {
    finder.checkRule(selection.with() != null);
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  /** The columns of the curves, which are those of any estimates, for such a table of delays. */
  public static Schema curveSchema(Schema delays) {
    List<Column> all = delays.columns();
    int own = all.indexOf(Columns.ESTIMATOR);
    return Schema.joined(
        all.subList(0, own),
        Stream.concat(Estimation.COLUMNS.stream(), all.stream().skip(own + COLUMNS.size()))
            .toList());
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    finder.checkRule(selection.with() != null);
    List<Integer> lags = finder.lags();
    new SeriesReader(new SeriesColumns(selection, input.schema()), input, run)
        .mapPlaces(
            lags == null ? USUAL_CURVE : 4L * lags.size(),
            run,
            (entry, turn) -> {
              entry.columns().forEach(column -> warnOfGaps(column, turn));
              return new Result(entry.names(), finder.analyze(entry.x(), entry.y(), turn));
            },
            (place, result) -> {
              for (DelayAnalysis analysis : result.analyses) {
                place.rows(out, COLUMNS).add(cells(analysis, result.names));
                if (out instanceof WithCurves both) {
                  writeCurve(analysis, place.rows(both.curves, Estimation.COLUMNS));
                }
              }
            });
  }

  private static void warnOfGaps(SeriesReader.Values column, Run run) {
    run.about(column.name())
        .warn(
            Warnings.Gravity.NOTE,
            "{column} has missing, NaN or infinite values ({}), so the pairs that hold them are left out.",
            Arrays.stream(column.values()).filter(value -> !Double.isFinite(value)).count());
  }

  private @Nullable Object[] cells(DelayAnalysis analysis, List<String> names) {
    Delay delay = analysis.delay();
    return new Key(
            analysis.estimator(),
            analysis.setting().label(),
            analysis.rule().label(),
            DelayCells.cell(delay.lag()),
            DelayCells.information(delay, analysis.curve(), unit),
            unit.label())
        .followedBy(DelayCells.of(delay, analysis.autocorrelation(), analysis.note(), names));
  }

  private void writeCurve(DelayAnalysis analysis, Sink out) {
    for (LagCurve.Point point : analysis.curve().points()) {
      out.add(
          Estimation.cells(
              analysis.estimator(),
              analysis.setting(),
              point.lag(),
              (int) point.pairs(),
              point.nats(),
              unit));
    }
  }
}
