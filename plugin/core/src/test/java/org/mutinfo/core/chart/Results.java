package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** Small result tables for charts. */
final class Results {
  private Results() {}

  /** Columns as {@code name:TYPE}, and rows as cells between blanks, with ? for a missing one. */
  static MemoryTable table(String columns, List<String> rows) {
    var schema =
        new Schema(
            Stream.of(columns.split(" "))
                .map(c -> new Column(c.split(":")[0], Column.Type.valueOf(c.split(":")[1])))
                .toList());
    var table = new MemoryTable(schema);
    for (String row : rows) {
      String[] texts = row.split(" ");
      table.add(
          IntStream.range(0, texts.length)
              .mapToObj(c -> cell(texts[c], schema.column(c)))
              .toArray());
    }
    return table;
  }

  private static Object cell(String text, Column column) {
    if (text.equals("?")) {
      return null;
    }
    return switch (column.type()) {
      case INT -> (Object) Integer.valueOf(text);
      case DOUBLE -> Double.valueOf(text);
      default -> text;
    };
  }

  /**
   * All 435 pairs of 30 columns at the lags -4 to 4. They lie below 0.02, but for three peaks: 0.6
   * for c2 with c9 at lag 3, 0.4 for c4 with c20 at lag -2, and 0.2 for c11 with c12 at lag 0.
   */
  static MemoryTable crowd() {
    Map<String, Double> peaks = Map.of("c2 c9 3", 0.6, "c4 c20 -2", 0.4, "c11 c12 0", 0.2);
    var random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int a = 0; a < 30; a++) {
      for (int b = a + 1; b < 30; b++) {
        for (int lag = -4; lag <= 4; lag++) {
          String place = "c" + a + " c" + b + " " + lag;
          rows.add(place + " " + peaks.getOrDefault(place, 0.02 * random.nextDouble()) + " nats");
        }
      }
    }
    return table("column:TEXT with:TEXT lag:INT mi:DOUBLE unit:TEXT", rows);
  }

  static MemoryTable pairs(List<String> rows) {
    return table("column:TEXT with:TEXT lag:INT mi:DOUBLE r:DOUBLE p_corrected:DOUBLE", rows);
  }

  /** Rows of lag, mi, threshold and start. */
  static MemoryTable windows(String... rows) {
    return table("lag:INT mi:DOUBLE threshold:DOUBLE start:TEXT", List.of(rows));
  }

  static Chart chart(Table table) {
    return Plot.AUTOMATIC.chart(table, null, new Run());
  }

  /** The texts that a picture shows. */
  static List<String> texts(Picture picture) {
    return Pattern.compile("<text[^>]*>([^<]*)")
        .matcher(picture.svg())
        .results()
        .map(text -> text.group(1))
        .toList();
  }
}
