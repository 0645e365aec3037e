package org.mutinfo.cli.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.cli.file.FileFormat.Header;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * A table with a year to a row and a month to a column, as climate and economic indices come. Its
 * series runs across the rows: any one column would be a series of Januaries.
 */
final class YearRows {
  private static final int MONTHS = 12;
  private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");
  private static final Pattern JANUARY = Pattern.compile("(?i)(j[aä]n|ene|gen).*|\\D{0,6}0?1\\D?");
  private static final Pattern DECEMBER = Pattern.compile("(?i)(d[eé][cz]|dic).*|\\D{0,6}12\\D?");

  private final SortedMap<Integer, Line> years = new TreeMap<>();
  private final FileFormat format;
  private @Nullable String mark;

  /** Reads the whole file, of which the lines above and below the years are titles and remarks. */
  YearRows(Records records, FileFormat format, Run run) {
    this.format = format;
    Line stray = null;
    for (Line line; (line = records.next()) != null; ) {
      run.checkCancelled();
      if (!line.hasContent() || (isMonths(line) && !years.isEmpty())) {
        continue;
      }
      // The last year may be unfinished, but a title such as "1948 2019" is none.
      boolean unfinished =
          !years.isEmpty()
              && stray == null
              && line.cell(0).equals(Integer.toString(years.lastKey() + 1));
      if (isYear(line) || unfinished) {
        if (stray != null || years.put(Integer.parseInt(line.cell(0)), line) != null) {
          Line fault = stray == null ? line : stray;
          throw new BadLine(
              fault.number(),
              fault.quoted()
                  + " is not a further year with its twelve months. Mend it, or give one table at a time.");
        }
      } else if (!years.isEmpty() && stray == null) {
        stray = line;
      }
    }
    // NOAA's indices give their mark for a missing value on the line below the table.
    if (stray != null && stray.filledWidth() == 1 && stray.hasNumber()) {
      mark = stray.cell(0);
    }
  }

  /**
   * Whether the first lines show such a table, and the user has not asked for one of its months.
   */
  static boolean suits(Head head, Delimiter delimiter) {
    List<Line> records = head.split(delimiter).stream().filter(Line::hasContent).toList();
    List<Line> rows = records.stream().filter(YearRows::isYear).toList();
    if (!head.format().across()
        || rows.size() < 2
        || 2 * rows.size() < head.typical(records).size()) {
      return false;
    }
    long successive =
        IntStream.range(1, rows.size())
            .filter(
                i ->
                    Math.abs(
                            Integer.parseInt(rows.get(i).cell(0))
                                - Integer.parseInt(rows.get(i - 1).cell(0)))
                        == 1)
            .count();
    List<Line> names =
        records.stream()
            .filter(line -> line.number() < rows.get(0).number() && line.filledWidth() >= MONTHS)
            .toList();
    if (successive < 0.8 * (rows.size() - 1)) {
      return false;
    }
    Optional<Line> months = names.stream().filter(YearRows::isMonths).findFirst();
    if (months.isPresent()) {
      return months.get().cells().stream().skip(1).noneMatch(head::isExpected);
    }
    boolean unnamed = names.stream().noneMatch(line -> line.width() == rows.get(0).width());
    return unnamed
        && rows.stream().allMatch(row -> row.filledWidth() <= MONTHS + 1 || endsInSummary(row));
  }

  /** The format, with any mark for a missing value that the file declares. */
  FileFormat format() {
    FileFormat plain =
        new FileFormat(
            null,
            Delimiter.TAB,
            format.decimal(),
            Header.YES,
            0,
            "",
            false,
            false,
            false,
            format.missing());
    return mark == null ? plain : plain.alsoMissing(mark);
  }

  /** The same values as a table of dates and values. An absent year becomes twelve gaps. */
  List<String> unfolded(Run run) {
    List<String> lines = new ArrayList<>(List.of("date\tvalue"));
    for (int year = years.firstKey(); year <= years.lastKey(); year++) {
      Line row = years.get(year);
      for (int month = 1; month <= MONTHS; month++) {
        String cell = row == null ? "" : row.cell(month);
        if (row != null && !Numeral.matches(cell) && !format.isMissing(cell)) {
          throw new BadLine(
              row.number(),
              BadLine.quote(cell)
                  + " is not a number. If it stands for a missing value, add --missing "
                  + BadLine.quote(cell)
                  + ".");
        }
        lines.add(String.format(Locale.ROOT, "%d-%02d-01\t%s", year, month, cell));
      }
    }
    run.warn(
        Warnings.Gravity.NOTE,
        "The table has a year to a row, so its months are read across as one series, 'value'"
            + (mark == null ? "" : ", with " + mark + " as missing, as its footer says")
            + "; add --no-across to keep its columns.");
    return lines;
  }

  private static boolean isYear(Line line) {
    return line.width() > MONTHS && YEAR.matcher(line.cell(0)).matches() && !isMonths(line);
  }

  /** The column of years may have no name. */
  private static boolean isMonths(Line line) {
    return IntStream.of(0, 1)
        .anyMatch(
            from ->
                JANUARY.matcher(line.cell(from)).matches()
                    && DECEMBER.matcher(line.cell(from + MONTHS - 1)).matches()
                    && !YEAR.matcher(line.cell(0)).matches());
  }

  /** Whether a fourteenth cell is the year's mean or sum, or lacks as some month does. */
  private static boolean endsInSummary(Line row) {
    double[] cells =
        row.cells().stream()
            .skip(1)
            .map(cell -> Numeral.parse(cell, null))
            .mapToDouble(n -> n == null ? Double.NaN : n.value().doubleValue())
            .toArray();
    DoubleSummaryStatistics months = Arrays.stream(cells, 0, MONTHS).summaryStatistics();
    double slack = 0.05 * (months.getMax() - months.getMin());
    return row.filledWidth() == MONTHS + 2
        && (cells[MONTHS] == months.getMin()
            || !(Math.abs(cells[MONTHS] - months.getAverage()) > slack
                && Math.abs(cells[MONTHS] - months.getSum()) > slack));
  }
}
