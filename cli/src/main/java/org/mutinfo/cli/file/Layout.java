package org.mutinfo.cli.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.cli.file.FileFormat.Header;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** Tells a file's titles, its header and its rows apart. */
final class Layout {
  private static final Pattern DAMAGED_NUMBER =
      Pattern.compile("[+-]?[.,]?\\d\\S*|.{0,40}[\\s($€<>~][+-]?\\d+[.,]\\d+\\)?");

  /** Names of ours that any remark may hold. */
  private static final Set<String> PROSE = Set.of("system", "length", "noise");

  /** The name of a last column that instruments leave out of the rows that have nothing in it. */
  private static final Pattern REMARKS =
      Pattern.compile("(?i)(comment|remark|note|annotation|marker|event|kommentar)s?");

  private static final Pattern UNIT =
      Pattern.compile("-|%|[(\\[°].*|m?[sV]|\\w{1,3}/\\w{1,2}|deg ?[CF]");

  private final Head head;
  private final Delimiter delimiter;
  private final List<Line> records;
  private final List<Line> filled;
  private final List<Line> typical;
  private final int width;
  private final int[] numeric;
  private @Nullable Line header;
  private List<String> names = List.of();
  private long firstRow;

  Layout(Head head, Delimiter delimiter, Run run) {
    this.head = head;
    this.delimiter = delimiter;
    records = head.split(delimiter);
    filled = records.stream().filter(Line::hasContent).toList();
    typical = head.typical(records);
    width = typical.isEmpty() ? 1 : typical.get(0).width();
    numeric = IntStream.range(0, width).filter(this::holdsNumbers).toArray();
    firstRow = filled.isEmpty() ? head.before() + 1 : filled.get(0).number();
    Header given = head.format().header();
    if (filled.isEmpty() || given == Header.NO) {
      return;
    }
    if (given == null) {
      findHeader(run);
    } else {
      take(filled.get(0));
      if (given == Header.UNITS && filled.size() > 1) {
        firstRow = filled.get(1).number() + 1;
      }
    }
  }

  /** The line of names, if there is one. */
  @Nullable Line header() {
    return header;
  }

  /** Each column's name, empty where it has none. */
  List<String> names() {
    if (header != null) {
      return names;
    }
    int widest = rows().stream().mapToInt(Line::width).max().orElse(1);
    return Collections.nCopies(head.format().padded() ? widest : width, "");
  }

  /** The number of the line at which the rows start. */
  long firstRow() {
    return firstRow;
  }

  /** The first rows. */
  List<Line> rows() {
    int start = (int) filled.stream().takeWhile(line -> line.number() < firstRow).count();
    return filled.subList(start, filled.size());
  }

  /** Whether a column's first rows hold more numbers than words. */
  boolean isNumeric(int column) {
    return Arrays.binarySearch(numeric, column) >= 0;
  }

  /** Whether a column is named for remarks, and the rows end before it. */
  boolean isRemark(int column) {
    return column == width
        && names.size() == width + 1
        && REMARKS.matcher(names.get(width)).matches();
  }

  boolean isValue(Line line, int column) {
    return head.isValue(line, column);
  }

  private boolean holdsNumbers(int column) {
    int values = 0;
    int words = 0;
    for (Line row : typical) {
      if (head.isValue(row, column)) {
        values++;
      } else if (!row.isEmpty(column)) {
        words++;
      }
    }
    return values > 0 && values >= words;
  }

  private boolean isWord(Line line, int column) {
    return !line.isEmpty(column) && !head.isValue(line, column);
  }

  private long values(Line line) {
    return IntStream.range(0, line.width()).filter(column -> head.isValue(line, column)).count();
  }

  private long words(Line line) {
    return IntStream.of(numeric).filter(column -> isWord(line, column)).count();
  }

  boolean isRow(Line line) {
    return line.width() == width
        && words(line) == 0
        && IntStream.of(numeric).anyMatch(column -> head.isValue(line, column));
  }

  private boolean isNames(Line line) {
    if (head.namesExpected(line) && (words(line) > 0 || line.width() != width)) {
      return true;
    }
    if (line.width() != width) {
      return values(line) == 0;
    }
    return words(line) > 0
        && IntStream.of(numeric).noneMatch(column -> Numeral.matches(line.cell(column)))
        && !IntStream.of(numeric).allMatch(c -> DAMAGED_NUMBER.matcher(line.cell(c)).matches());
  }

  private void findHeader(Run run) {
    List<Line> above = above();
    if (above.size() == filled.size()) {
      Line first = filled.stream().filter(line -> line.width() == width).findFirst().orElseThrow();
      Line named = filled.stream().filter(head::namesExpected).findFirst().orElse(null);
      if (named == null && first.hasNumber()) {
        throw namesOrData(first);
      }
      take(named == null ? first : named);
      return;
    }
    List<Line> candidates = above.stream().filter(this::isNames).toList();
    List<Line> fitting = candidates.stream().filter(this::fits).toList();
    Line last = above.isEmpty() ? null : above.get(above.size() - 1);
    // A title that is padded with delimiters fits, but not better than the names below it.
    boolean namesBelow =
        last != null
            && delimiter != Delimiter.BLANK
            && candidates.contains(last)
            && !fits(last)
            && last.filledWidth() > width;
    if (namesBelow
        && !fitting.isEmpty()
        && fitting.get(fitting.size() - 1).filledWidth() == 1
        && width > 1) {
      takeMisfit(Objects.requireNonNull(last), filled.get(above.size()));
      return;
    }
    if (!fitting.isEmpty()) {
      chooseAmong(fitting, run);
      return;
    }
    if (above.size() == 2 && namesSettingsToo(above.get(0), above.get(1))) {
      take(above.get(0));
      names = names.subList(0, typical.get(0).filledWidth());
      firstRow = above.get(1).number() + 1;
      return;
    }
    for (Line line : above) {
      if (!isNames(line) && line.width() == width) {
        throw namesOrData(line);
      }
      if (!isNames(line) && 2 * values(line) >= line.width()) {
        // A row that is ragged, not a title: reading will say so.
        firstRow = line.number();
        return;
      }
    }
    if (last != null
        && last.filledWidth() > 1
        && (delimiter != Delimiter.BLANK || head.namesExpected(last))) {
      takeMisfit(last, filled.get(above.size()));
      return;
    }
    firstRow = filled.get(above.size()).number();
    if (above.isEmpty() && countsColumns(filled.get(0))) {
      throw namesOrData(filled.get(0));
    }
    takeComment();
  }

  /**
   * The lines above the rows. Settings such as "Rate,100" look like rows, but names follow them.
   */
  private List<Line> above() {
    int start = (int) filled.stream().takeWhile(line -> !isRow(line)).count();
    Set<String> settings = new HashSet<>();
    for (int i = start; width > 1 && i < filled.size() / 2; i++) {
      Line line = filled.get(i);
      if (isRow(line) && !(line.cell(0).matches("\\p{L}.*") && settings.add(line.cell(0)))) {
        break;
      }
      boolean repeated = filled.subList(0, i).stream().anyMatch(l -> l.text().equals(line.text()));
      if (isNames(line) && fits(line) && line.filledWidth() >= width && !repeated) {
        start = i + (int) filled.stream().skip(i).takeWhile(next -> !isRow(next)).count();
      }
    }
    return filled.subList(0, start);
  }

  /** Oscilloscopes name their settings after the columns, and give them after the units. */
  private boolean namesSettingsToo(Line first, Line second) {
    return delimiter != Delimiter.BLANK
        && isNames(first)
        && first.filledWidth() == second.filledWidth()
        && first.filledWidth() > width
        && words(second) == numeric.length;
  }

  /** Delimiters at the end of the header or of the rows add no columns. */
  private boolean fits(Line line) {
    int filledWidth = typical.stream().mapToInt(Line::filledWidth).max().orElse(0);
    return line.width() >= filledWidth
        && (line.filledWidth() <= width
            || (line.filledWidth() == width + 1 && REMARKS.matcher(line.cell(width)).matches()));
  }

  private void chooseAmong(List<Line> fitting, Run run) {
    Line last = fitting.get(fitting.size() - 1);
    take(last);
    if (fitting.size() == 1 || head.namesExpected(last)) {
      return;
    }
    Line before = fitting.get(fitting.size() - 2);
    if (before.number() + 1 < last.number() || (width > 1 && before.filledWidth() == 1)) {
      return;
    }
    if (head.namesExpected(before)) {
      throw new BadLine(
          last.number(),
          String.format(
              "%s below the header is not a row of numbers. If it gives units, add --header"
                  + " units%s; if it is the header, add --skip %s.",
              last.quoted(),
              before.equals(filled.get(0)) ? "" : " --skip " + (before.number() - 1),
              before.number()));
    }
    // Loggers put a row of units, and one of further details, below the names.
    Line named =
        fitting.stream()
            .filter(line -> line.filledWidth() == width && head.namesExpected(line))
            .reduce((earlier, later) -> later)
            .orElse(
                before.filledWidth() == width
                        && last.cells().stream().anyMatch(UNIT.asMatchPredicate())
                    ? before
                    : last);
    header = named;
    names = named.cells();
    run.warn(
        Warnings.Gravity.NOTE,
        String.format(
            "Line %s (%s) was taken as the header, and the words around it as a title; --skip and"
                + " --header settle that.",
            named.number(), named.quoted()));
  }

  /** R writes no name above its quoted row names. Any other misfit may hide a decimal comma. */
  private void takeMisfit(Line line, Line row) {
    if (line.width() + 1 == width && line.text().startsWith("\"") && row.text().startsWith("\"")) {
      take(line);
      names = new ArrayList<>(names);
      names.add(0, "");
    } else if (head.format().padded() && line.width() > width) {
      take(line);
    } else {
      throw new BadLine(
          row.number(),
          String.format(
              "it has %s cells, but line %s (%s) has %s. If that is a title, add --skip %s;"
                  + " otherwise check --delimiter%s.",
              width,
              line.number(),
              line.quoted(),
              line.width(),
              line.number(),
              misfitAdvice(line)));
    }
  }

  private String misfitAdvice(Line line) {
    if (line.width() > width) {
      return ", or add --pad";
    }
    return switch (delimiter) {
      case COMMA -> ", and quote numbers that hold commas";
      case TAB -> " (blank takes a run of tabs for one)";
      default -> "";
    };
  }

  /** NumPy writes the header as a comment. It counts only if it names a column that we look for. */
  private void takeComment() {
    records.stream()
        .filter(line -> line.comment() && line.number() < firstRow)
        .reduce((earlier, later) -> later)
        .filter(line -> line.width() == width && !line.text().contains(":"))
        .filter(
            line ->
                line.cells().stream()
                    .anyMatch(
                        cell -> head.isExpected(cell) && !PROSE.contains(ColumnNames.fold(cell))))
        .ifPresent(this::take);
  }

  /** Pandas names its columns 0, 1, 2 where it has no better names. */
  private boolean countsColumns(Line line) {
    int start = line.cell(0).isEmpty() ? 1 : 0;
    return width > 1
        && IntStream.range(start, width).allMatch(i -> line.cell(i).equals("" + (i - start)))
        && typical.stream().skip(1).allMatch(row -> row.cell(width - 1).contains("."));
  }

  private static BadLine namesOrData(Line line) {
    return new BadLine(
        line.number(),
        String.format(
            "%s is either column names or data. Choose with --header yes or --header no%s.",
            line.quoted(), line.number() == 1 ? "" : ", after --skip " + (line.number() - 1)));
  }

  private void take(Line line) {
    header = line;
    names = line.cells();
    firstRow = line.number() + 1;
  }
}
