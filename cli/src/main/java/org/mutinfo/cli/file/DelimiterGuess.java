package org.mutinfo.cli.file;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Decimal;
import org.mutinfo.cli.file.FileFormat.Delimiter;

/** Finds the delimiter under which a file's first lines make a table of numbers. */
final class DelimiterGuess {
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+\\-\u2212]?[.,]?\\d");
  private static final Pattern NEGATIVE_ZERO = Pattern.compile("-0,");
  private static final Pattern LEADING_ZERO = Pattern.compile(",0\\d");

  private final Head head;

  /**
   * How well a delimiter suits.
   *
   * @param rows those of the commonest width
   * @param headed whether a row of as many names stands above them
   * @param covered the characters that lie in values
   * @param pure whether every cell is a value
   */
  private record Fit(
      Delimiter delimiter, List<Line> rows, boolean headed, long covered, boolean pure) {
    boolean splits() {
      return !rows.isEmpty() && rows.get(0).width() > 1;
    }
  }

  private DelimiterGuess(Head head) {
    this.head = head;
  }

  static Delimiter of(Head head) {
    return new DelimiterGuess(head).choose();
  }

  private Delimiter choose() {
    List<Fit> splitting =
        Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA)
            .filter(delimiter -> head.holds(delimiter.symbol))
            .map(this::fit)
            .filter(Fit::splits)
            .toList();
    Fit best =
        splitting.stream()
            .filter(fit -> fit.covered > 0)
            .max(Comparator.comparing(Fit::headed).thenComparingLong(Fit::covered))
            .orElse(null);
    if (best == null || !best.headed) {
      Fit blank = fit(Delimiter.BLANK);
      if (blank.splits() && blank.covered > 0 && prefersBlanks(blank, best)) {
        return Delimiter.BLANK;
      }
      if (best == null && blank.covered == 0 && !splitting.isEmpty()) {
        return splitting.get(0).delimiter;
      }
    }
    if (best == null || best.delimiter == Delimiter.COMMA) {
      return commaOrNone(best);
    }
    return best.delimiter;
  }

  private Fit fit(Delimiter delimiter) {
    List<Line> records = head.split(delimiter);
    List<Line> rows = head.typical(records);
    long covered = 0;
    boolean pure = true;
    for (Line row : rows) {
      for (int column = 0; column < row.width(); column++) {
        boolean value = head.isValue(row, column);
        covered += value ? row.end(column) - row.start(column) : 0;
        pure &= value || row.isEmpty(column);
      }
    }
    Line above = rows.isEmpty() ? null : above(records, rows.get(rows.size() / 2));
    boolean headed =
        above != null && above.filledWidth() > 1 && above.width() == rows.get(0).width();
    return new Fit(delimiter, rows, headed, covered, pure);
  }

  /** The last line without numbers above a row. */
  private static @Nullable Line above(List<Line> records, Line row) {
    return records.stream()
        .filter(line -> line.number() < row.number() && line.hasContent() && !line.hasNumber())
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** Text cells often hold blanks, so blanks must suit clearly better than a real delimiter. */
  private boolean prefersBlanks(Fit blank, @Nullable Fit other) {
    if (other == null) {
      return true;
    }
    if (other.covered >= blank.covered) {
      return false;
    }
    if (blank.pure || blank.headed) {
      return true;
    }
    if (other.delimiter == Delimiter.COMMA) {
      Line row = other.rows.get(0);
      throw new BadLine(
          row.number(),
          row.quoted()
              + " splits at its commas or at its blanks. Choose with --delimiter comma or"
              + " --delimiter blank.");
    }
    return false;
  }

  /** Settles whether 1,5 is two columns or one number. */
  private Delimiter commaOrNone(@Nullable Fit comma) {
    if (comma != null && comma.headed && head.format().decimal() != Decimal.COMMA) {
      return Delimiter.COMMA;
    }
    List<Line> records = head.split(Delimiter.NONE);
    List<Line> numeric =
        records.stream()
            .filter(line -> !line.comment() && STARTS_AS_NUMBER.matcher(bare(line)).lookingAt())
            .toList();
    List<Line> withComma = numeric.stream().filter(line -> line.text().contains(",")).toList();
    if (withComma.isEmpty() || !withComma.stream().allMatch(line -> Numeral.matches(bare(line)))) {
      return comma == null ? Delimiter.NONE : Delimiter.COMMA;
    }
    if (head.format().decimal() == Decimal.COMMA) {
      return Delimiter.NONE;
    }
    Line name = above(records, numeric.get(0));
    if ((name != null && name.text().contains(",")) || head.expected().contains("2")) {
      return Delimiter.COMMA;
    }
    // No column of whole numbers looks like this.
    int signs =
        (withComma.stream().anyMatch(line -> NEGATIVE_ZERO.matcher(line.text()).find()) ? 1 : 0)
            + (withComma.stream().anyMatch(l -> LEADING_ZERO.matcher(l.text()).find()) ? 1 : 0);
    if (signs == 2
        || (name != null
            && (signs == 1 || head.namesExpected(name) || withComma.size() < numeric.size()))) {
      return Delimiter.NONE;
    }
    Line row = withComma.get(0);
    throw new BadLine(
        row.number(),
        row.quoted()
            + " is either one number or several columns. Choose with --decimal comma or"
            + " --delimiter comma.");
  }

  private static String bare(Line line) {
    return line.text().strip();
  }
}
