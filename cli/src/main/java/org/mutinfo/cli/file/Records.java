package org.mutinfo.cli.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Delimiter;

/** Splits lines into cells. FastCSV parses those that hold quotes. */
final class Records {
  private static final int MOST_LINES_IN_A_CELL = 1_000;

  private final Lines lines;
  private final Delimiter delimiter;
  private final FileFormat format;
  private final Feed feed = new Feed();
  private @Nullable Iterator<CsvRecord> parser;

  Records(Lines lines, Delimiter delimiter, FileFormat format) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.format = format;
  }

  /** The next record, or null after the last. */
  @Nullable Line next() {
    Line line = new Line();
    return next(line) ? line : null;
  }

  /** Writes the next record over this one. False after the last. */
  boolean next(Line line) {
    if (!lines.next(line)) {
      return false;
    }
    if (format.commentMarks().indexOf(line.initial()) >= 0 && splitComment(line)) {
      return true;
    }
    String spelling = delimiter == Delimiter.BLANK ? separated(line.text()) : null;
    boolean quote = spelling == null ? line.split(separator()) : line.split(spelling, separator());
    if (quote && format.quoted()) {
      unquote(spelling == null ? line.text() : spelling, line);
    }
    return true;
  }

  /** False if the line only starts like a comment. */
  private boolean splitComment(Line line) {
    String bare = line.text().stripLeading();
    if (format.isComment(bare)) {
      line.markAsComment();
      line.split(separated(bare.substring(1)), separator());
    }
    return line.comment();
  }

  private char separator() {
    return delimiter == Delimiter.BLANK ? Delimiter.NONE.symbol : delimiter.symbol;
  }

  /** Puts one separator for each run of blanks outside quotes, and drops a comment at the end. */
  private String separated(String line) {
    if (delimiter != Delimiter.BLANK) {
      return line;
    }
    StringBuilder out = new StringBuilder(line.length());
    boolean between = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == ' ' || c == '\t') {
        between = true;
        continue;
      }
      if (between && !out.isEmpty()) {
        if (format.commentMarks().indexOf(c) >= 0
            && format.isComment(line.substring(i))
            && !FileFormat.isOverflow(line.substring(i).split("\\s", 2)[0])) {
          break;
        }
        out.append(separator());
      }
      boolean opens = c == '"' && format.quoted() && (between || line.charAt(i - 1) == '"');
      int last = opens ? Math.max(i, line.indexOf('"', i + 1)) : i;
      out.append(line, i, last + 1);
      i = last;
      between = false;
    }
    return out.toString();
  }

  /** Quotes that make no valid CSV are ordinary characters, so a stray one swallows no rows. */
  private void unquote(String text, Line line) {
    feed.start(text);
    if (parser == null) {
      parser =
          CsvReader.builder()
              .fieldSeparator(separator())
              .trimWhitespacesAroundQuotes(true)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .skipEmptyLines(false)
              .ofCsvRecord(feed)
              .iterator();
    }
    try {
      line.setCells(parser.next().getFields());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof BadLine tooLong) {
        throw tooLong;
      }
      parser = null;
      lines.putBack(feed.further);
      return;
    }
    if (!feed.further.isEmpty()
        && isRow(text, line.width())
        && isRow(separated(feed.further.get(feed.further.size() - 1)), line.width())) {
      throw new BadLine(
          line.number(),
          "a quote opens here and closes on line "
              + lines.number()
              + ", which joins rows into one. If quotes are ordinary characters, add --no-quotes.");
    }
  }

  private boolean isRow(String text, int width) {
    Line line = new Line();
    line.split(text, separator());
    return line.width() == width && line.hasNumber();
  }

  /** Hands the parser one line at a time. It asks for another only inside a quoted cell. */
  private final class Feed extends Reader {
    private final List<String> further = new ArrayList<>();
    private String text = "";
    private int position;

    void start(String line) {
      further.clear();
      text = line + '\n';
      position = 0;
    }

    @Override
    public int read(char[] target, int offset, int length) {
      if (position == text.length()) {
        String line = further.size() < MOST_LINES_IN_A_CELL ? lines.next() : null;
        if (line == null) {
          throw new CsvParseException("The quote is not closed.");
        }
        further.add(line);
        text = line + '\n';
        position = 0;
      }
      int count = Math.min(length, text.length() - position);
      text.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
