package org.mutinfo.cli.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mutinfo.cli.file.FileFormat.Delimiter;

/** The first lines of a file, from which its form is judged. */
final class Head {
  private static final int ROWS = 1_000;
  private static final int CHARACTERS_IN_ROWS = 1 << 19;
  private static final int CHARACTERS = 1 << 23;

  private final List<String> lines;
  private final long before;
  private final FileFormat format;
  private final Set<String> expected;
  private final Numeral numeral = new Numeral();
  private final Map<Delimiter, List<Line>> splits = new EnumMap<>(Delimiter.class);

  private Head(List<String> lines, long before, FileFormat format, Set<String> expected) {
    this.lines = lines;
    this.before = before;
    this.format = format;
    this.expected = expected;
  }

  /** Looks at the next lines and puts them back. */
  static Head peek(Lines source, FileFormat format, Set<String> expected) {
    List<String> lines = new ArrayList<>();
    int rows = 0;
    long inRows = 0;
    long all = 0;
    for (String line; (line = source.next()) != null; ) {
      lines.add(line);
      all += line.length() + 8;
      if (!line.isBlank() && !format.isComment(line.stripLeading())) {
        rows++;
        inRows += line.length();
      }
      if (rows == ROWS || (rows > 10 && inRows > CHARACTERS_IN_ROWS) || all > CHARACTERS) {
        break;
      }
    }
    source.putBack(lines);
    return new Head(lines, source.number(), format, expected);
  }

  /** The lines after the skipped ones. */
  List<String> lines() {
    return lines;
  }

  /** The number of skipped lines. */
  long before() {
    return before;
  }

  /** What the user has said. */
  FileFormat format() {
    return format;
  }

  /** Folded names and numbers of the columns that the command looks for. */
  Set<String> expected() {
    return expected;
  }

  boolean holds(char symbol) {
    return String.join("", lines).indexOf(symbol) >= 0;
  }

  /** The records under this delimiter, up to the first that is refused. */
  List<Line> split(Delimiter delimiter) {
    return splits.computeIfAbsent(delimiter, this::records);
  }

  private List<Line> records(Delimiter delimiter) {
    Records records = new Records(new Lines(lines, before), delimiter, format);
    List<Line> all = new ArrayList<>();
    try {
      for (Line line; (line = records.next()) != null; ) {
        all.add(line);
      }
    } catch (BadLine refusedAgainWhenRead) {
      return all;
    }
    return all;
  }

  /** Whether a line holds the name of a column that the command looks for. */
  boolean namesExpected(Line line) {
    return line.cells().stream().anyMatch(this::isExpected);
  }

  boolean isExpected(String cell) {
    return expected.contains(ColumnNames.fold(cell)) && !Numeral.matches(cell);
  }

  /** Whether a cell is a number, or a word for a missing one. */
  boolean isValue(Line line, int column) {
    return !line.isEmpty(column)
        && (numeral.read(line, column, null) || format.isMissing(line.cell(column)));
  }

  private boolean hasValue(Line line) {
    for (int column = 0; column < line.width(); column++) {
      if (isValue(line, column)) {
        return true;
      }
    }
    return false;
  }

  /** The rows of the commonest width, among those that hold values if there are any. */
  List<Line> typical(List<Line> records) {
    List<Line> filled = records.stream().filter(Line::hasContent).toList();
    List<Line> rows = filled.stream().filter(this::hasValue).toList();
    Map<Integer, List<Line>> byWidth =
        (rows.isEmpty() ? filled : rows).stream().collect(Collectors.groupingBy(Line::width));
    // Titles stand above the table, so the later width wins a draw.
    return byWidth.values().stream()
        .max(
            Comparator.<List<Line>>comparingInt(List::size)
                .thenComparingLong(same -> same.get(0).number()))
        .orElse(List.of());
  }
}
