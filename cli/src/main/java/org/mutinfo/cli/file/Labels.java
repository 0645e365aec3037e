package org.mutinfo.cli.file;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the first cell of a row says of it: a word such as Total may mark a summary of others. */
final class Labels {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt\\p{L}*|overall|all|mean|average|avg"
              + "|mittelwert|moyenne|median|min(imum)?|max(imum)?|count|sd|std\\.? ?(dev\\p{L}*)?|итого|合計|合计)"
              + "( ?[:.]| \\(.*\\))?|totals? .*");

  private static final Pattern DATED = Pattern.compile("[-+]?\\d.*|.*\\d{4}.*");

  private final boolean dated;
  private final boolean keyed;
  private String lastLabel = "";
  private boolean lastIsSummary;

  /** Judges by a file's first rows. */
  Labels(List<Line> rows) {
    dated = countDated(rows) > 0.7 * rows.size();
    List<String> summaries = rows.stream().filter(this::isSummary).map(Labels::of).toList();
    keyed = !dated && Set.copyOf(summaries).size() < summaries.size();
  }

  static String of(Line line) {
    return line.cell(column(line));
  }

  /** Whether the first column holds numbers or dates, among which a word is no row's key. */
  boolean areDated() {
    return dated;
  }

  /** Whether a word such as Total is the key of some rows, which then sum nothing up. */
  boolean areKeys() {
    return keyed;
  }

  boolean isSummary(Line line) {
    int column = column(line);
    if (line.isEmpty(column) || !Character.isLetter(line.chars()[line.start(column)])) {
      return false;
    }
    // A key repeats down its series, and need not be matched again.
    if (!line.cellIs(column, lastLabel)) {
      lastLabel = line.cell(column);
      lastIsSummary = SUMMARY.matcher(lastLabel).matches();
    }
    return lastIsSummary;
  }

  private static int countDated(List<Line> rows) {
    int count = 0;
    String above = "";
    boolean dated = false;
    for (Line row : rows) {
      if (!row.cellIs(0, above)) {
        above = row.cell(0);
        dated = DATED.matcher(above).matches();
      }
      count += dated ? 1 : 0;
    }
    return count;
  }

  private static int column(Line line) {
    return line.isEmpty(0) ? 1 : 0;
  }
}
