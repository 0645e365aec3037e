package org.mutinfo.cli.file;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is read off the file itself.
 *
 * @param encoding of a file without a byte-order mark
 * @param delimiter what separates the cells
 * @param decimal the decimal mark; the other mark may then group thousands
 * @param header what the first row holds
 * @param skip lines to ignore at the top
 * @param commentMarks each of these characters starts a comment line
 * @param quoted whether double quotes enclose cells
 * @param padded whether a short row ends in missing cells
 * @param across whether a table with a year to a row is read as one series
 * @param missing further texts that stand for a missing number
 */
public record FileFormat(
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    @Nullable Decimal decimal,
    @Nullable Header header,
    int skip,
    String commentMarks,
    boolean quoted,
    boolean padded,
    boolean across,
    Set<String> missing) {

  /** Everything is read off the file. */
  public static final FileFormat AUTOMATIC =
      new FileFormat(null, null, null, null, 0, "#%", true, false, true, Set.of());

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "n.a.", "<na>", "nan", "-nan", "+nan", "null", "none", "missing");

  /** As in #N/A, #DIV/0! and #NAME?, which start like a comment but hold a row's place. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?i:#N/[ADB]|#N[AV])|#[¡¿]?\\p{Lu}{3,10}(/0)?[!?]");

  /** A number too wide for its column, as spreadsheets and Fortran write it. */
  private static final Pattern OVERFLOW = Pattern.compile("#{3,}|\\*{3,}");

  /** A row that starts with such a cell, unlike a ruled line or a heading among comments. */
  private static final Pattern OVERFLOWING_ROW =
      Pattern.compile("#{3,}+([,;|\\t].*| [ \\t#]*+[+-]?\\.?\\d[-+.,:/\\deE#\\s]*)");

  /** What separates the cells of a row. */
  public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    BLANK(' '),
    /** Each line is one cell. The symbol is a noncharacter, which no text holds. */
    NONE('\uFDD0');

    final char symbol;

    Delimiter(char symbol) {
      this.symbol = symbol;
    }

    /** The name that users type. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The delimiter with this name or character, or null. */
    public static @Nullable Delimiter named(String text) {
      for (Delimiter each : values()) {
        if (each.label().equalsIgnoreCase(text) || text.equals(String.valueOf(each.symbol))) {
          return each;
        }
      }
      return text.equals("\\t") ? TAB : text.equalsIgnoreCase("space") ? BLANK : null;
    }
  }

  /** The mark between a number's whole and fractional part. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** What the first row holds. */
  public enum Header {
    /** Column names. */
    YES,
    /** Data. */
    NO,
    /** Column names, with a row of units below. */
    UNITS
  }

  /** The same with one more text for a missing number. */
  FileFormat alsoMissing(String text) {
    Set<String> more = new HashSet<>(missing);
    more.add(text);
    return new FileFormat(
        encoding, delimiter, decimal, header, skip, commentMarks, quoted, padded, across, more);
  }

  static boolean isOverflow(String cell) {
    return (cell.startsWith("#") || cell.startsWith("*")) && OVERFLOW.matcher(cell).matches();
  }

  boolean isMissing(String cell) {
    return missing.contains(cell)
        || isOverflow(cell)
        || (cell.length() < 16
            && (MISSING.contains(cell.toLowerCase(Locale.ROOT)) || isSpreadsheetError(cell)));
  }

  /** Whether a line, without its leading blanks, is a comment. */
  boolean isComment(String line) {
    return !line.isEmpty()
        && commentMarks.indexOf(line.charAt(0)) >= 0
        && !OVERFLOWING_ROW.matcher(line).matches()
        && !isSpreadsheetError(line.split("[,;|\\s]", 2)[0]);
  }

  private static boolean isSpreadsheetError(String cell) {
    return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches();
  }
}
