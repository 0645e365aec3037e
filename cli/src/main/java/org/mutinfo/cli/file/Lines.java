package org.mutinfo.cli.file;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbered lines of a text, which can be put back. Unlike {@code BufferedReader}, it bounds a
 * line's length, and takes CR CR LF for one line end: programs on Windows write that by accident,
 * and read as two it would make every other value missing.
 */
final class Lines {
  private static final int LONGEST = 1 << 24;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char END_OF_DOS_FILE = 0x1A;

  private final Reader reader;
  private final Deque<String> waiting = new ArrayDeque<>();
  private final Line scratch = new Line();
  private char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private boolean ended;
  private long number;

  Lines(Reader reader) {
    this.reader = reader;
  }

  /** These lines alone, of which the first has the number {@code before + 1}. */
  Lines(List<String> lines, long before) {
    this(Reader.nullReader());
    waiting.addAll(lines);
    number = before;
  }

  /** The number of the line last read, from 1. */
  long number() {
    return number;
  }

  /** The next line without its end, or null after the last. */
  @Nullable String next() {
    return next(scratch) ? scratch.text() : null;
  }

  /** Writes the next line over this one. False after the last. */
  boolean next(Line line) {
    if (!waiting.isEmpty()) {
      char[] text = waiting.removeFirst().toCharArray();
      line.write(++number, text, 0, text.length);
      return true;
    }
    int end = lineEnd(position);
    while (end == limit) {
      int length = end - position;
      if (length > LONGEST) {
        throw new BadLine(number + 1, "it has over 16 million characters. Put a row on a line.");
      }
      if (!fill()) {
        return last(line);
      }
      end = lineEnd(length);
    }
    line.write(++number, buffer, afterMark(), end);
    position = end;
    skipLineEnd();
    return true;
  }

  /** Puts back the lines last read. */
  void putBack(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      waiting.addFirst(lines.get(i));
    }
    number -= lines.size();
  }

  private int lineEnd(int from) {
    char[] text = buffer;
    for (int at = from; at < limit; at++) {
      char c = text[at];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return at;
      }
    }
    return limit;
  }

  /** What stands after the last line end is a line only if it holds something. */
  private boolean last(Line line) {
    int from = afterMark();
    int to = from < limit && buffer[limit - 1] == END_OF_DOS_FILE ? limit - 1 : limit;
    position = limit;
    if (from < to) {
      line.write(++number, buffer, from, to);
    }
    return from < to;
  }

  /** Files that were joined have a byte-order mark on later lines too. */
  private int afterMark() {
    return position < limit && buffer[position] == BYTE_ORDER_MARK ? position + 1 : position;
  }

  private void skipLineEnd() {
    if (buffer[position++] == '\n') {
      return;
    }
    boolean doubled = peek() == '\r';
    if (doubled) {
      position++;
    }
    if (peek() == '\n') {
      position++;
    } else if (doubled) {
      waiting.addLast("");
    }
  }

  private int peek() {
    return position < limit || fill() ? buffer[position] : -1;
  }

  /** Moves what is unread to the front, and reads more behind it. False at the end of the text. */
  private boolean fill() {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, LONGEST + 2));
    }
    try {
      int count = ended ? -1 : reader.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(0, count);
      return !ended;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
