package org.mutinfo.cli.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * Holds back lines that may be a footer, such as a source, a count of rows or a total. If a row of
 * the table follows them they were none, and are read or refused as any other line.
 */
final class Footer {
  private static final int MOST_LINES = 60;
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}|[-=*_]{3}");

  private final Layout layout;
  private final RowReader rows;
  private final Run run;
  private final List<Line> held = new ArrayList<>();
  private final int width;

  private final Labels labels;
  private final Set<String> summaries = new HashSet<>();

  /** As {@link Labels#areKeys}, which later rows can show too. */
  private boolean keyed;

  private boolean afterBlank;
  private boolean started;

  Footer(Layout layout, Labels labels, RowReader rows, Run run) {
    this.layout = layout;
    this.rows = rows;
    this.run = run;
    width = layout.names().size();
    this.labels = labels;
    keyed = labels.areKeys();
  }

  /** The first rows, without those that sum the others up or stand below the table. */
  static List<Line> without(Layout layout, Labels labels) {
    List<Line> rows =
        layout.rows().stream().filter(line -> labels.areKeys() || !labels.isSummary(line)).toList();
    int end = rows.size();
    while (end > 0 && !layout.isRow(rows.get(end - 1))) {
      end--;
    }
    return end == 0 ? rows : rows.subList(0, end);
  }

  /** Takes the next line of the file. */
  void pass(Line line) throws IOException {
    if (!line.hasContent()) {
      afterBlank |= !line.comment();
      if (held.isEmpty()) {
        rows.read(line);
      } else {
        held.add(line.copy());
      }
      return;
    }
    boolean summary = labels.isSummary(line);
    keyed |= summary && !labels.areDated() && !summaries.add(Labels.of(line));
    if (summary && labels.areDated() && width > 1 && line.hasNumber()) {
      run.warn(
          Warnings.Gravity.NOTE,
          "Rows labelled "
              + BadLine.quote(Labels.of(line))
              + " are left out ({} in all), since they sum up the others; label them otherwise if they are data.");
    } else if (started && held.size() < MOST_LINES && isDoubtful(line, summary)) {
      held.add(line.copy());
    } else {
      release();
      rows.read(line);
      started = true;
    }
    afterBlank = false;
  }

  /** Leaves out what is still held, unless that looks like rows which are merely ragged. */
  void finish() throws IOException {
    List<Line> content = held.stream().filter(Line::hasContent).toList();
    long ragged =
        content.stream()
            .filter(line -> !labels.isSummary(line) && line.hasNumber() && !isProse(line))
            .count();
    if (ragged > 1
        || content.stream()
            .anyMatch(
                line ->
                    line.filledWidth() > width
                        && line.hasNumber()
                        && !isProse(line)
                        && !labels.isSummary(line))) {
      release();
    } else if (!content.isEmpty()) {
      run.warn(
          Warnings.Gravity.NOTE,
          String.format(
              "From line %s (%s) on, the file is taken for a footer and left out; mend those lines if they are rows.",
              content.get(0).number(), content.get(0).quoted()));
    }
  }

  private boolean isDoubtful(Line line, boolean summary) {
    if ((summary && !keyed) || rows.isRagged(line)) {
      return true;
    }
    // A word among numbers may be a typing error, which is refused unless more speaks for a footer.
    boolean remark =
        line.filledWidth() == 1 && (width > 1 || line.cellHolds(0, ' ')) && isProse(line);
    return remark || ((afterBlank || !held.isEmpty()) && !layout.isRow(line) && isProse(line));
  }

  /** Whether the first cell holds a word or a rule, as "(12 rows)" does. */
  private boolean isProse(Line line) {
    return !layout.isValue(line, 0) && WORD.matcher(line.cell(0)).find();
  }

  private void release() throws IOException {
    for (Line line : held) {
      rows.read(line);
    }
    held.clear();
  }
}
