package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * The embedding dimension of every series of a table: a row for each series and dimension.
 *
 * @param selection where the series are; it has no second column
 * @param finder what is told, and what is left to the data
 */
public record EmbeddingDimension(SeriesSelection selection, DimensionFinder finder)
    implements Step {
  /** The text {@code true} in the row of the recommended dimension, and otherwise {@code false}. */
  public static final Column CHOSEN = new Column("chosen", Column.Type.TEXT);

  /**
   * The columns that follow the group columns. A Lag Column node needs {@code series} and {@code
   * copies}.
   */
  public static final List<Column> COLUMNS =
      List.of(
          whole("dimension"),
          ResultColumns.decimal("false_neighbours"),
          ResultColumns.decimal("e1"),
          ResultColumns.decimal("e2"),
          CHOSEN,
          whole("delay"),
          whole("theiler"),
          whole("vectors"),
          new Column("series", Column.Type.TEXT),
          whole("copies"),
          new Column("note", Column.Type.TEXT));

  /** Refuses a second column. */
  public EmbeddingDimension {
    if (selection.with() != null) {
      throw new InputException(
          "An embedding dimension belongs to one column. Leave the second one out.");
    }
  }

  private static Column whole(String name) {
    return new Column(name, Column.Type.INT);
  }

  @Override
  public Schema schema(Schema input) {
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    new SeriesReader(new SeriesColumns(selection, input.schema()), input, run)
        .mapPlaces(
            8L * finder.dimensions().size(),
            run,
            (entry, turn) -> {
              turn.warn(
                  Warnings.Gravity.NOTE,
                  "{column} has missing, NaN or infinite values ({}), so the vectors that hold them are left out; the column vectors shows how many remain.",
                  Arrays.stream(entry.x()).filter(v -> !Double.isFinite(v)).count());
              return Map.entry(entry.names().get(0), finder.analyze(entry.x(), turn));
            },
            (place, named) -> write(named.getKey(), named.getValue(), place.rows(out, COLUMNS)));
  }

  private static void write(String name, DimensionAnalysis analysis, Sink out) {
    for (DimensionAnalysis.Row row : analysis.rows()) {
      out.add(
          row.dimension(),
          Sink.cell(row.falseNeighbours()),
          Sink.cell(row.e1()),
          Sink.cell(row.e2()),
          Boolean.toString(analysis.chosen().equals(OptionalInt.of(row.dimension()))),
          analysis.delay(),
          analysis.theiler(),
          row.vectors(),
          name,
          Math.max(1, row.dimension() - 1),
          analysis.note().orElse(null));
    }
  }
}
