package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * A table with one row for each point that is drawn.
 *
 * @param value the position of the column that is drawn
 * @param keys the columns that say what a row is about
 */
record Rows(Table table, int value, List<String> keys) {
  Schema schema() {
    return table.schema();
  }

  int[] positions(List<String> columns) {
    return columns.stream().mapToInt(schema()::require).toArray();
  }

  /** The position of a column of numbers that is no key, or -1. */
  int measure(String name) {
    int index = schema().indexOf(name);
    return index >= 0 && !keys.contains(name) && schema().column(index).type().isNumber()
        ? index
        : -1;
  }

  /** A row's number in a {@link #measure}, or NaN. */
  static double number(Row row, int measure) {
    return measure < 0 ? Double.NaN : row.number(measure);
  }

  /** Two different cells of each of these columns, or fewer where it has no more. */
  static Map<String, Set<@Nullable Object>> samples(Table table, List<String> columns, Run run) {
    int[] positions = columns.stream().mapToInt(table.schema()::require).toArray();
    List<Set<@Nullable Object>> seen = new ArrayList<>();
    Map<String, Set<@Nullable Object>> byName = new HashMap<>();
    for (String column : columns) {
      seen.add(new HashSet<>());
      byName.put(column, seen.get(seen.size() - 1));
    }
    if (!columns.isEmpty()) {
      table.scan(
          run,
          row -> {
            for (int i = 0; i < positions.length; i++) {
              if (seen.get(i).size() < 2) {
                seen.get(i).add(row.get(positions[i]));
              }
            }
          });
    }
    return byName;
  }
}
