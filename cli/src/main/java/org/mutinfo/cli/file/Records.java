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
    String text = lines.next();
    if (text == null) {
      return null;
    }
    long number = lines.number();
    String bare = text.stripLeading();
    if (format.isComment(bare)) {
      return new Line(number, text, split(separated(bare.substring(1))), true);
    }
    String line = separated(text);
    List<String> cells = format.quoted() && line.indexOf('"') >= 0 ? unquote(line) : split(line);
    return new Line(number, text, cells, false);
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

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int to; (to = line.indexOf(separator(), from)) >= 0; from = to + 1) {
      cells.add(line.substring(from, to).strip());
    }
    cells.add(line.substring(from).strip());
    return cells;
  }

  /** Quotes that make no valid CSV are ordinary characters, so a stray one swallows no rows. */
  private List<String> unquote(String line) {
    long number = lines.number();
    feed.start(line);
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
    List<String> cells;
    try {
      cells = parser.next().getFields().stream().map(String::strip).toList();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof BadLine tooLong) {
        throw tooLong;
      }
      parser = null;
      lines.putBack(feed.further);
      return split(line);
    }
    if (!feed.further.isEmpty()
        && isRow(line, cells.size())
        && isRow(separated(feed.further.get(feed.further.size() - 1)), cells.size())) {
      throw new BadLine(
          number,
          "a quote opens here and closes on line "
              + lines.number()
              + ", which joins rows into one. If quotes are ordinary characters, add --no-quotes.");
    }
    return cells;
  }

  private boolean isRow(String line, int width) {
    List<String> cells = split(line);
    return cells.size() == width && cells.stream().anyMatch(Numeral::matches);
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
