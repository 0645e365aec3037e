package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;

/**
 * Lays the couplings of a {@link MatrixTable} out with a row and a column for each column. Its
 * names are fixed before any row is seen, so one that the rows rule out keeps its place, with
 * missing cells.
 */
public final class SquareMatrix {
  /** What the cells hold. */
  public enum Measure {
    /** {@link Coupling#r}, with 1 on the diagonal. */
    R,
    /** The information, in the table's unit. The diagonal is missing. */
    MI
  }

  private final Measure measure;
  private final Unit unit;
  private final List<String> names;
  private final List<Column> own = new ArrayList<>(List.of(Place.COLUMN));
  private final Schema schema;

  /** The square of this step, on an input with these columns. */
  public SquareMatrix(MatrixTable table, Measure measure, Schema input) {
    this.measure = measure;
    unit = table.unit();
    SeriesColumns columns = new SeriesColumns(table.selection(), input);
    Set<String> read = new HashSet<>(columns.names());
    read.add(table.selection().with());
    names = input.columns().stream().map(Column::name).filter(read::contains).toList();
    List<Column> values = names.stream().map(ResultColumns::decimal).toList();
    own.addAll(
        Schema.joined(values, List.of(Place.COLUMN, Place.START))
            .columns()
            .subList(0, values.size()));
    schema = columns.output(own);
  }

  /** The group columns, {@code column}, one for each name, and any window's start. */
  public Schema schema() {
    return schema;
  }

  /** Writes the rows of one matrix. */
  public void write(Place place, List<Coupling> couplings, Sink out) {
    Map<String, Integer> positions =
        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
    @Nullable Object[][] rows = new Object[names.size()][1 + names.size()];
    for (Coupling pair : couplings) {
      int a = Objects.requireNonNull(positions.get(pair.column()));
      int b = Objects.requireNonNull(positions.get(pair.with()));
      rows[a][1 + b] = Sink.cell(measure == Measure.R ? pair.r() : unit.fromNats(pair.nats()));
      rows[b][1 + a] = rows[a][1 + b];
      if (measure == Measure.R) {
        rows[a][1 + a] = 1.0;
        rows[b][1 + b] = 1.0;
      }
    }
    Sink sink = place.rows(out, own);
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = names.get(i);
      sink.add(rows[i]);
    }
  }
}
