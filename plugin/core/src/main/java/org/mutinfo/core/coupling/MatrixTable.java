package org.mutinfo.core.coupling;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.part.DivisibleStep;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.Roles;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Table;

/**
 * A {@link Matrix} for each group and window of a table: a row for each pair, the strongest first.
 *
 * @param selection the columns, which are read together. Its second column is the target
 * @param matrix what is asked of them
 * @param unit of the {@code mi} column
 */
public record MatrixTable(SeriesSelection selection, Matrix matrix, Unit unit)
    implements DivisibleStep {
  /** The information on a scale from 0 to 1. */
  public static final Column R = ResultColumns.decimal("r");

  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      List.of(
          Place.COLUMN,
          Place.WITH,
          Columns.LAG,
          Columns.MI,
          R,
          ResultColumns.P_CORRECTED,
          new Column("leader", Column.Type.TEXT),
          Columns.PAIRS,
          Columns.UNIT,
          Columns.ESTIMATOR,
          Columns.SETTING,
          ResultColumns.NULL_HYPOTHESIS);

  /** Refuses a selection whose columns would come one by one. */
  public MatrixTable {
    if (selection.columns() == null || !selection.columns().together()) {
      throw new InputException("A matrix needs a set of columns that are read together.");
    }
  }

  /** The columns of an entry, prepared for {@link Matrix#couplings}. */
  public static List<Series> prepared(SeriesReader.Entry entry, int seed, Run run) {
    return entry.columns().stream()
        .map(
            column ->
                column.isCategory()
                    ? Series.ofCategories(column.values(), column.name(), seed, run)
                    : Series.of(column.values(), column.name(), seed, run))
        .toList();
  }

  @Override
  public Schema schema(Schema input) {
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Ledger ledger, Run run) {
    run(input, out, (place, couplings) -> {}, ledger, run);
  }

  /** Whether the rows are dated. A mere counter is no time: sorted tables are numbered too. */
  public static boolean isTimed(SeriesReader reader, Schema input) {
    return reader
        .timeName()
        .filter(
            name ->
                Roles.suggestsTime(name) || !input.column(input.require(name)).type().isNumber())
        .isPresent();
  }

  /** Writes the pairs, and hands each matrix to one more listener. */
  public void run(Table input, Sink out, BiConsumer<Place, List<Coupling>> also, Run run) {
    run(input, out, also, Ledger.NONE, run);
  }

  private void run(
      Table input, Sink out, BiConsumer<Place, List<Coupling>> also, Ledger ledger, Run run) {
    SeriesReader reader =
        new SeriesReader(new SeriesColumns(selection, input.schema()), input, run);
    Matrix asked = isTimed(reader, input.schema()) ? matrix.inTimeOrder() : matrix;
    long columns = reader.names().size();
    long pairs = selection.with() == null ? columns * (columns - 1) / 2 : columns;
    Limits.outputRows((double) pairs * reader.count());
    reader.mapPlaces(
        pairs * COLUMNS.size(),
        run,
        (entry, turn) ->
            asked.couplings(
                entry.columns().size(),
                () -> prepared(entry, matrix.seed(), turn),
                selection.with(),
                entry.number(),
                ledger,
                turn),
        (place, couplings) -> {
          Sink rows = place.rows(out, COLUMNS);
          couplings.forEach(coupling -> rows.add(cells(coupling)));
          also.accept(place, couplings);
        });
  }

  /** The cells of {@link #COLUMNS}. */
  public @Nullable Object[] cells(Coupling pair) {
    NullHypothesis hypothesis = pair.hypothesis();
    return new @Nullable Object[] {
      pair.column(),
      pair.with(),
      pair.lag(),
      Sink.cell(unit.fromNats(pair.nats())),
      Sink.cell(pair.r()),
      Sink.cell(pair.corrected()),
      pair.leader(),
      pair.pairs(),
      unit.label(),
      matrix.estimator().name(),
      matrix.estimator().settings().get(0).label(),
      hypothesis == null ? null : hypothesis.label()
    };
  }
}
