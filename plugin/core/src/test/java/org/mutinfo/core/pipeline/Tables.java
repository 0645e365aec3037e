package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** Small tables, and the series that the reader finds in them. */
final class Tables {
  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<@Nullable Object>> cells = new ArrayList<>();
  private Run run = new Run();

  Tables(int rows) {
    this.rows = rows;
  }

  /** Gaussian values, each of which keeps this share of the one before. */
  static double[] memory(int length, double kept, long seed) {
    Random random = new Random(seed);
    double[] values = new double[length];
    values[0] = random.nextGaussian();
    for (int t = 1; t < length; t++) {
      values[t] = kept * values[t - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
    return values;
  }

  Tables with(String name, Column.Type type, IntFunction<@Nullable Object> cell) {
    columns.add(new Column(name, type));
    cells.add(cell);
    return this;
  }

  Tables numbers(String name, IntToDoubleFunction cell) {
    return with(name, Column.Type.DOUBLE, cell::applyAsDouble);
  }

  Tables texts(String name, IntFunction<@Nullable Object> cell) {
    return with(name, Column.Type.TEXT, cell);
  }

  MemoryTable table() {
    MemoryTable table = new MemoryTable(new Schema(columns));
    IntStream.range(0, rows)
        .forEach(r -> table.add(cells.stream().map(cell -> cell.apply(r)).toArray()));
    return table;
  }

  List<SeriesReader.Entry> read(SeriesSelection selection) {
    run = new Run();
    Table table = table();
    List<SeriesReader.Entry> entries = new ArrayList<>();
    new SeriesReader(new SeriesColumns(selection, table.schema()), table, run)
        .map(1, run, (entry, turn) -> entry, (key, entry) -> entries.add(entry));
    return entries;
  }

  /** The table of a step that gives each series' first value, at lag 7. */
  MemoryTable firstValues(SeriesSelection selection) {
    run = new Run();
    Table table = table();
    List<Column> own = List.of(Columns.LAG, Columns.MI);
    SeriesColumns found = new SeriesColumns(selection, table.schema());
    MemoryTable out = new MemoryTable(found.output(own));
    new SeriesReader(found, table, run)
        .mapPlaces(
            1,
            run,
            (entry, turn) -> entry.x()[0],
            (place, first) -> place.rows(out, own).add(7, first));
    return out;
  }

  /** The warnings of the last reading. */
  List<String> warnings() {
    return run.warnings().lines();
  }
}
