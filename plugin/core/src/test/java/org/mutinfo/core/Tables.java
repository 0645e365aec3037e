package org.mutinfo.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** Small tables for the tests, and ways to look at results. */
public final class Tables {
  public static final String ESTIMATES =
      "system realization:INT estimator setting bins:INT h1:DOUBLE lag:INT pairs:INT mi:DOUBLE unit";

  private Tables() {}

  /** Columns as {@code name:TYPE}, text by default; cells split by blanks, {@code ?} if missing. */
  public static MemoryTable table(String header, String... lines) {
    List<Column> columns = new ArrayList<>();
    for (String word : header.split(" ")) {
      String[] parts = (word + ":TEXT").split(":");
      columns.add(new Column(parts[0], Column.Type.valueOf(parts[1])));
    }
    MemoryTable table = new MemoryTable(new Schema(columns));
    for (String line : lines) {
      String[] words = line.split(" ");
      table.add(
          IntStream.range(0, words.length).mapToObj(i -> cell(words[i], columns.get(i))).toArray());
    }
    return table;
  }

  private static Object cell(String word, Column column) {
    if (word.equals("?")) {
      return null;
    }
    return switch (column.type()) {
      case INT -> Integer.valueOf(word);
      case LONG -> Long.valueOf(word);
      case DOUBLE -> Double.valueOf(word);
      default -> word;
    };
  }

  /** One realization for each array of one or two series, in the vector columns x and y. */
  public static MemoryTable series(double[][]... realizations) {
    MemoryTable table = table("realization:INT x:VECTOR y:VECTOR");
    for (int i = 0; i < realizations.length; i++) {
      table.add(i + 1, realizations[i][0], realizations[i][realizations[i].length - 1]);
    }
    return table;
  }

  public static double[] ar1(double phi, int length, Random random) {
    double[] x = new double[length];
    x[0] = random.nextGaussian() / Math.sqrt(1 - phi * phi);
    for (int t = 1; t < length; t++) {
      x[t] = phi * x[t - 1] + random.nextGaussian();
    }
    return x;
  }

  public static String names(Table table) {
    return table.schema().columns().stream().map(Column::name).collect(Collectors.joining(" "));
  }

  /** Each row's cells in the named columns, or in all. */
  public static List<String> rows(Table table, String... columns) {
    int[] chosen =
        columns.length == 0
            ? IntStream.range(0, table.schema().size()).toArray()
            : Arrays.stream(columns).mapToInt(table.schema()::require).toArray();
    List<String> rows = new ArrayList<>();
    table.scan(
        row ->
            rows.add(
                Arrays.stream(chosen)
                    .mapToObj(c -> Objects.toString(row.get(c), "?"))
                    .collect(Collectors.joining(" "))));
    return rows;
  }

  public static double number(MemoryTable table, int row, String column) {
    return ((Number) table.get(row, column)).doubleValue();
  }

  public static double[] column(MemoryTable table, String column) {
    return IntStream.range(0, (int) table.size())
        .mapToDouble(row -> number(table, row, column))
        .toArray();
  }

  public static void refusal(String cause, Runnable action) {
    String message = assertThrows(InputException.class, action::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  public static void warnings(Run run, String... parts) {
    String message = run.warnings().message().orElse("");
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
