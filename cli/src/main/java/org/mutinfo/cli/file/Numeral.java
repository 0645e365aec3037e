package org.mutinfo.cli.file;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Decimal;

/** A number as a file spells it. One instance can read a whole column, cell after cell. */
final class Numeral {
  /** So many digits always fit into a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  private static final int LONGEST_UNUSUAL = 80;
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\d) ?[%‰\\p{Sc}]$|^\\p{Sc} ?|(?<=^[+-])\\p{Sc}");
  private static final Pattern REMARK = Pattern.compile("\\s[#%]");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d*)?");

  private double number;
  private long whole;
  private boolean isWhole;
  private @Nullable Decimal mark;
  private boolean doubtful;

  /** Reads a cell under the given decimal mark, or under either. Null if it is no number. */
  static @Nullable Numeral parse(String cell, @Nullable Decimal given) {
    Numeral numeral = new Numeral();
    return numeral.read(cell, given) ? numeral : null;
  }

  static boolean matches(String cell) {
    return parse(cell, null) != null;
  }

  /** A {@code Long} if it is whole and fits, so that timestamps keep every digit. */
  Number value() {
    return isWhole ? (Number) whole : (Number) number;
  }

  double number() {
    return number;
  }

  /** The decimal mark that this reading takes, or null if any will do. */
  @Nullable Decimal mark() {
    return mark;
  }

  /** Whether the mark could as well group thousands, as in 1.234. */
  boolean doubtful() {
    return doubtful;
  }

  void copyTo(Cell cell) {
    if (isWhole) {
      cell.setWhole(whole);
    } else {
      cell.setReal(number);
    }
  }

  /** As {@link #parse}, in place. False if it is no number. */
  boolean read(Line line, int column, @Nullable Decimal given) {
    return read(line.chars(), line.start(column), line.end(column), given);
  }

  private boolean read(String cell, @Nullable Decimal given) {
    return read(cell.toCharArray(), 0, cell.length(), given);
  }

  private boolean read(char[] text, int from, int to, @Nullable Decimal given) {
    if (!plain(text, from, to)) {
      return mayBeUnusual(text, from, to)
          && unusual(new String(text, from, to - from), given)
          && suits(given);
    }
    return suits(given) || (doubtful && grouped(new String(text, from, to - from)) && suits(given));
  }

  private boolean suits(@Nullable Decimal given) {
    return given == null || mark == null || mark == given;
  }

  /** Java's own syntax is wider: it would read 1f, 2d and 0x1p3. */
  private boolean plain(char[] text, int from, int to) {
    int first = afterSign(text, from, to);
    int point = first;
    long digits = 0;
    for (; point < to && isDigit(text[point]); point++) {
      digits = 10 * digits + (text[point] - '0');
    }
    if (point == to && point > first && point - first <= SAFE_DIGITS) {
      setWhole(text[from] == '-' ? -digits : digits);
      setMark(null, false);
      return true;
    }
    return fraction(text, from, first, point, to);
  }

  /** Reads on from {@code point}, where the digits that start at {@code first} end. */
  private boolean fraction(char[] text, int from, int first, int point, int to) {
    char symbol = point < to ? text[point] : ' ';
    boolean marked = symbol == '.' || symbol == ',';
    int exponent = marked ? afterDigits(text, point + 1, to) : point;
    if (exponent - first == (marked ? 1 : 0)) {
      return false;
    }
    if (symbol == ',' && (point == first || exponent == point + 1)) {
      return false;
    }
    char letter = exponent < to ? text[exponent] : 'e';
    if (exponent < to) {
      int digits = afterSign(text, exponent + 1, to);
      if ("eEdD".indexOf(letter) < 0 || digits == to || afterDigits(text, digits, to) < to) {
        return false;
      }
    }
    double value =
        symbol == ',' || letter == 'd' || letter == 'D'
            ? respelt(text, from, to)
            : JavaDoubleParser.parseDouble(text, from, to - from);
    if (Double.isInfinite(value)) {
      return false;
    }
    if (point == to && Math.abs(value) < 0x1p63) {
      setWhole(Long.parseLong(new String(text, from, to - from)));
    } else if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
      setWhole((long) value);
    } else {
      setReal(value);
    }
    setMark(
        marked ? (symbol == '.' ? Decimal.POINT : Decimal.COMMA) : null,
        marked
            && exponent == to
            && exponent - point == 4
            && point > first
            && point - first <= 3
            && text[first] != '0');
    return true;
  }

  /** The value of a number with a decimal comma, or with Fortran's exponent. */
  private static double respelt(char[] text, int from, int to) {
    char[] java = Arrays.copyOfRange(text, from, to);
    for (int i = 0; i < java.length; i++) {
      java[i] = java[i] == ',' ? '.' : java[i] == 'd' || java[i] == 'D' ? 'e' : java[i];
    }
    return JavaDoubleParser.parseDouble(java);
  }

  /** Spares most words the patterns: up to any blank, a number has only these letters. */
  private static boolean mayBeUnusual(char[] text, int from, int to) {
    for (int at = from; at < to && text[at] > ' ' && text[at] <= '~'; at++) {
      char lower = (char) (text[at] | ' ');
      if (lower >= 'a' && lower <= 'z' && "definty".indexOf(lower) < 0) {
        return false;
      }
    }
    return from < to;
  }

  private boolean unusual(String cell, @Nullable Decimal given) {
    Matcher remark = REMARK.matcher(cell);
    String written = remark.find() ? cell.substring(0, remark.start()) : cell;
    if (written.length() > LONGEST_UNUSUAL) {
      return false;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c >= '\uFF0B' && c <= '\uFF19') {
        c = (char) (c - '\uFF10' + '0');
      }
      ascii.append(c == '\u2212' ? '-' : Character.isSpaceChar(c) ? ' ' : c);
    }
    String text = UNIT.matcher(ascii.toString().strip()).replaceFirst("");
    if (!text.equals(cell)) {
      return read(text, given);
    }
    if (INFINITY.matcher(text).matches()) {
      setReal(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
      setMark(null, false);
      return true;
    }
    return grouped(text);
  }

  private boolean grouped(String text) {
    Matcher parts = GROUPED.matcher(text);
    if (!parts.matches()) {
      return false;
    }
    String separator = parts.group(2);
    String bare = parts.group(1).replace(separator, "") + text.substring(parts.end(1));
    if (!plain(bare.toCharArray(), 0, bare.length())) {
      return false;
    }
    if (".,".contains(separator)) {
      setMark(separator.equals(",") ? Decimal.POINT : Decimal.COMMA, false);
    }
    return true;
  }

  private void setWhole(long value) {
    number = (double) value;
    whole = value;
    isWhole = true;
  }

  private void setReal(double value) {
    number = value;
    isWhole = false;
  }

  private void setMark(@Nullable Decimal taken, boolean mayGroup) {
    mark = taken;
    doubtful = mayGroup;
  }

  private static int afterSign(char[] text, int at, int to) {
    return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(char[] text, int from, int to) {
    int at = from;
    while (at < to && isDigit(text[at])) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(char c) {
    return (char) (c - '0') < 10;
  }
}
