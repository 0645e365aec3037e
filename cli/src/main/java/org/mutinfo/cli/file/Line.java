package org.mutinfo.cli.file;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a file: a line, or several where a quoted cell holds line breaks. Its cells are
 * stretches of one array, without surrounding blanks, and become strings only on demand.
 *
 * <p>The rows of a file pass through one instance, since garbage would cost more than the parsing.
 * Whoever keeps such a line takes a {@link #copy}.
 */
final class Line {
  /** The text, and after it any cells that are spelt otherwise than they are written. */
  private char[] chars = new char[0];

  private int size;
  private int textEnd;

  /** The start and the end of each cell. */
  private int[] bounds = new int[16];

  private int width;
  private long number;
  private boolean comment;
  private @Nullable List<String> cells;

  /** The number of its first line, from 1. */
  long number() {
    return number;
  }

  /** Its first line as written. */
  String text() {
    return new String(chars, 0, textEnd);
  }

  boolean hasTextOf(Line other) {
    return textEnd == other.textEnd && Arrays.equals(chars, 0, textEnd, other.chars, 0, textEnd);
  }

  /** The first character of the text that is no blank, or -1. */
  int initial() {
    int at = afterBlanks(0, textEnd);
    return at < textEnd ? chars[at] : -1;
  }

  /** Whether it is a comment, whose cells are those after its mark. */
  boolean comment() {
    return comment;
  }

  int width() {
    return width;
  }

  List<String> cells() {
    if (cells == null) {
      String[] all = new String[width];
      for (int i = 0; i < width; i++) {
        all[i] = cell(i);
      }
      cells = List.of(all);
    }
    return cells;
  }

  /** The cell in this column, from 0; empty past the last. */
  String cell(int column) {
    return new String(chars, start(column), end(column) - start(column));
  }

  /** The array in which {@link #start} and {@link #end} count. Not to be written to. */
  char[] chars() {
    return chars;
  }

  int start(int column) {
    return column < width ? bounds[2 * column] : 0;
  }

  int end(int column) {
    return column < width ? bounds[2 * column + 1] : 0;
  }

  boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  boolean cellIs(int column, String text) {
    int start = start(column);
    if (end(column) - start != text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (chars[start + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean hasCellOf(Line other, int column) {
    int start = start(column);
    int end = end(column);
    int shift = other.start(column) - start;
    if (other.end(column) != end + shift) {
      return false;
    }
    // Keys are too short to repay the call of Arrays.equals.
    int differences = 0;
    for (int at = start; at < end; at++) {
      differences |= chars[at] ^ other.chars[at + shift];
    }
    return differences == 0;
  }

  boolean cellHolds(int column, char symbol) {
    for (int at = start(column), end = end(column); at < end; at++) {
      if (chars[at] == symbol) {
        return true;
      }
    }
    return false;
  }

  /** The width without the empty cells at the end. */
  int filledWidth() {
    int filled = width;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean hasContent() {
    return !comment && filledWidth() > 0;
  }

  boolean hasNumber() {
    Numeral numeral = new Numeral();
    for (int i = 0; i < width; i++) {
      if (numeral.read(this, i, null)) {
        return true;
      }
    }
    return false;
  }

  String quoted() {
    return BadLine.quote(text().strip());
  }

  Line copy() {
    Line copy = new Line();
    copy.write(this);
    return copy;
  }

  /** Starts again with this text, and no cells. */
  void write(long number, char[] text, int from, int to) {
    this.number = number;
    size = 0;
    reserve(to - from);
    System.arraycopy(text, from, chars, 0, to - from);
    size = to - from;
    textEnd = size;
    comment = false;
    clearCells();
  }

  /** Becomes a copy of another line. */
  void write(Line other) {
    write(other.number, other.chars, 0, other.size);
    textEnd = other.textEnd;
    comment = other.comment;
    width = other.width;
    if (bounds.length < 2 * width) {
      bounds = new int[2 * width];
    }
    System.arraycopy(other.bounds, 0, bounds, 0, 2 * width);
  }

  void markAsComment() {
    comment = true;
  }

  /** Takes its cells from the text. Returns whether that holds a quote. */
  boolean split(char separator) {
    return split(0, textEnd, separator);
  }

  /** Takes its cells from another spelling of the text. Returns whether that holds a quote. */
  boolean split(String spelling, char separator) {
    int from = append(spelling);
    return split(from, size, separator);
  }

  private boolean split(int from, int to, char separator) {
    clearCells();
    char[] text = chars;
    boolean quote = false;
    int start = from;
    for (int at = from; at < to; at++) {
      char c = text[at];
      if (c == separator) {
        addCell(start, at);
        start = at + 1;
      } else if (c == '"') {
        quote = true;
      }
    }
    addCell(start, to);
    return quote;
  }

  void setCells(List<String> parsed) {
    clearCells();
    for (String cell : parsed) {
      int from = append(cell);
      addCell(from, size);
    }
  }

  private void clearCells() {
    width = 0;
    cells = null;
  }

  private void addCell(int from, int to) {
    int start = afterBlanks(from, to);
    int end = to;
    while (end > start && Character.isWhitespace(chars[end - 1])) {
      end--;
    }
    if (2 * width == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * width + 2);
    }
    bounds[2 * width] = start;
    bounds[2 * width + 1] = end;
    width++;
  }

  private int afterBlanks(int from, int to) {
    int at = from;
    while (at < to && Character.isWhitespace(chars[at])) {
      at++;
    }
    return at;
  }

  /** Returns where the text starts. */
  private int append(String text) {
    int from = size;
    reserve(text.length());
    text.getChars(0, text.length(), chars, from);
    size += text.length();
    return from;
  }

  private void reserve(int more) {
    if (size + more > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(size + more, 2 * chars.length));
    }
  }
}
