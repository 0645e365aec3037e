package org.mutinfo.cli.file;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Decimal;

/**
 * A number as a file spells it.
 *
 * @param value a {@code Long} if it is whole and fits, so that timestamps keep every digit
 * @param mark the decimal mark that this reading takes, or null if any will do
 * @param doubtful whether the mark could as well group thousands, as in 1.234
 */
record Numeral(Number value, @Nullable Decimal mark, boolean doubtful) {
  private static final int LONGEST_UNUSUAL = 80;
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\d) ?[%‰\\p{Sc}]$|^\\p{Sc} ?|(?<=^[+-])\\p{Sc}");
  private static final Pattern REMARK = Pattern.compile("\\s[#%]");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d*)?");

  /** Reads a cell under the given decimal mark, or under either. Null if it is no number. */
  static @Nullable Numeral parse(String cell, @Nullable Decimal given) {
    Numeral numeral = plain(cell);
    if (numeral == null) {
      numeral = unusual(cell, given);
    } else if (given != null && numeral.mark != null && numeral.mark != given) {
      numeral = numeral.doubtful ? grouped(cell) : null;
    }
    return numeral == null || given == null || numeral.mark == null || numeral.mark == given
        ? numeral
        : null;
  }

  static boolean matches(String cell) {
    return parse(cell, null) != null;
  }

  /** Java's own syntax is wider: it would read 1f, 2d and 0x1p3. */
  private static @Nullable Numeral plain(String text) {
    int first = afterSign(text, 0);
    int mark = afterDigits(text, first);
    char symbol = mark < text.length() ? text.charAt(mark) : ' ';
    boolean marked = symbol == '.' || symbol == ',';
    int exponent = marked ? afterDigits(text, mark + 1) : mark;
    if (exponent - first == (marked ? 1 : 0)) {
      return null;
    }
    if (symbol == ',' && (mark == first || exponent == mark + 1)) {
      return null;
    }
    String java = symbol == ',' ? text.replace(',', '.') : text;
    if (exponent < text.length()) {
      int digits = afterSign(text, exponent + 1);
      if ("eEdD".indexOf(text.charAt(exponent)) < 0
          || digits == text.length()
          || afterDigits(text, digits) < text.length()) {
        return null;
      }
      java = java.replace('d', 'e').replace('D', 'e');
    }
    double value = JavaDoubleParser.parseDouble(java);
    if (Double.isInfinite(value)) {
      return null;
    }
    Number exact = value;
    if (mark == text.length() && Math.abs(value) < 0x1p63) {
      exact = Long.parseLong(text);
    } else if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
      exact = (long) value;
    }
    return new Numeral(
        exact,
        marked ? (symbol == '.' ? Decimal.POINT : Decimal.COMMA) : null,
        marked
            && exponent == text.length()
            && exponent - mark == 4
            && mark > first
            && mark - first <= 3
            && text.charAt(first) != '0');
  }

  private static @Nullable Numeral unusual(String cell, @Nullable Decimal given) {
    Matcher remark = REMARK.matcher(cell);
    String number = remark.find() ? cell.substring(0, remark.start()) : cell;
    if (number.length() > LONGEST_UNUSUAL) {
      return null;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (c >= '\uFF0B' && c <= '\uFF19') {
        c = (char) (c - '\uFF10' + '0');
      }
      ascii.append(c == '\u2212' ? '-' : Character.isSpaceChar(c) ? ' ' : c);
    }
    String text = UNIT.matcher(ascii.toString().strip()).replaceFirst("");
    if (!text.equals(cell)) {
      return parse(text, given);
    }
    if (INFINITY.matcher(text).matches()) {
      double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return new Numeral(infinity, null, false);
    }
    return grouped(text);
  }

  private static @Nullable Numeral grouped(String text) {
    Matcher parts = GROUPED.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String separator = parts.group(2);
    Numeral bare = plain(parts.group(1).replace(separator, "") + text.substring(parts.end(1)));
    if (bare == null || !".,".contains(separator)) {
      return bare;
    }
    return new Numeral(bare.value, separator.equals(",") ? Decimal.POINT : Decimal.COMMA, false);
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
