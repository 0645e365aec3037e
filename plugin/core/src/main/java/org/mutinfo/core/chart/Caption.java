package org.mutinfo.core.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;

/** Puts keys into words: {@code henon, n=1024, noise=0.2, knn k=3}, or {@code rain with wind}. */
final class Caption {
  static final String MISSING = "(missing)";

  /** The columns that say how a value was computed. */
  static final Set<String> METHOD =
      Set.of(Columns.ESTIMATOR.name(), Columns.SETTING.name(), "rule");

  private Caption() {}

  /** The text of each key column in a row. */
  static Map<String, String> about(Key key, List<String> columns) {
    Map<String, String> about = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      about.put(columns.get(i), Objects.requireNonNullElse(key.text(i), MISSING));
    }
    return about;
  }

  static String of(Map<String, String> about, List<String> columns) {
    StringBuilder words = new StringBuilder();
    String before = "";
    for (String column : columns) {
      String text = about.getOrDefault(column, MISSING);
      boolean with = column.equals(Quantity.WITH);
      boolean idle = before.equals(Columns.ESTIMATOR.name()) && text.equals("standard");
      if (idle || (with && text.equals(MISSING))) {
        continue;
      }
      if (!before.isEmpty()) {
        boolean phrase =
            with
                ? before.equals(Quantity.COLUMN)
                : METHOD.contains(before) && METHOD.contains(column);
        words.append(phrase ? " " : ", ");
      }
      boolean speaksForItself =
          METHOD.contains(column)
              || column.equals(Columns.SYSTEM.name())
              || column.equals(Quantity.COLUMN);
      if (!speaksForItself || text.equals(MISSING)) {
        words.append(column.equals(Columns.LENGTH.name()) ? "n" : column).append(with ? ' ' : '=');
      }
      words.append(text);
      before = column;
    }
    return words.toString();
  }
}
