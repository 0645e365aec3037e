package org.mutinfo.cli.file;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** An open text file whose columns are known, and whose rows can be read once. */
public final class DataFile implements Closeable {
  private static final Pattern QUANTITY = Pattern.compile("[-+]?[\\d.,]*\\d ?[\\p{L}°][^\\d]*");

  private final String name;
  private final InputStream bytes;
  private final FileFormat format;
  private final Run run;
  private final Lines lines;
  private final Delimiter delimiter;
  private final Layout layout;
  private final Labels labels;
  private final ColumnNames columns;

  private DataFile(String name, InputStream bytes, FileFormat format, Set<String> expected, Run run)
      throws IOException {
    this.name = name;
    this.bytes = bytes;
    this.run = run;
    Lines lines = new Lines(Decoding.reader(bytes, format.encoding()));
    while (lines.number() < format.skip() && lines.next() != null) {
      run.checkCancelled();
    }
    Delimiter stated = statedDelimiter(lines, format);
    Head head = Head.peek(lines, format, expected);
    if (head.lines().stream().allMatch(l -> l.isBlank() || format.isComment(l.stripLeading()))) {
      throw new InputException(name + " holds no table: " + emptiness(head) + ".");
    }
    Delimiter delimiter = stated == null ? DelimiterGuess.of(head) : stated;
    if (YearRows.suits(head, delimiter)) {
      YearRows years = new YearRows(new Records(lines, delimiter, format), format, run);
      lines = new Lines(years.unfolded(run), 0);
      head = Head.peek(lines, years.format(), expected);
      delimiter = Delimiter.TAB;
    }
    this.lines = lines;
    this.format = head.format();
    this.delimiter = delimiter;
    layout = new Layout(head, delimiter, run);
    labels = new Labels(layout.rows());
    columns = new ColumnNames(name, layout.names());
  }

  /**
   * Opens a file.
   *
   * @param expected names of columns that the caller will look for; they mark the header
   * @param run takes the warnings, and the progress of reading
   */
  public static DataFile open(Path file, FileFormat format, Collection<String> expected, Run run) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      long size = Files.size(file);
      InputStream bytes = new Metered(Files.newInputStream(file), size, run);
      return open(file.toString(), bytes, format, expected, run);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Opens a stream, under the name that messages give it. */
  public static DataFile open(
      String name, InputStream bytes, FileFormat format, Collection<String> expected, Run run) {
    Set<String> folded = expected.stream().map(ColumnNames::fold).collect(Collectors.toSet());
    try {
      try {
        return new DataFile(name, bytes, format, folded, run);
      } catch (RuntimeException e) {
        bytes.close();
        throw named(name, e);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The file's name in messages. */
  public String name() {
    return name;
  }

  /** The columns. */
  public ColumnNames columns() {
    return columns;
  }

  /** Whether a column's first rows hold more numbers than words. */
  public boolean isNumeric(int column) {
    return layout.isNumeric(column);
  }

  /** Whether a column's first rows hold nothing. */
  public boolean isEmpty(int column) {
    return layout.rows().stream().allMatch(row -> format.isMissing(row.cell(column)));
  }

  /** Whether a column's first rows hold numbers that something follows, as in 5.0 kg. */
  public boolean holdsQuantities(int column) {
    return !isNumeric(column)
        && 2
                * layout.rows().stream()
                    .filter(row -> QUANTITY.matcher(row.cell(column)).matches())
                    .count()
            > layout.rows().size();
  }

  /** The first rows under these names, with nothing refused: a word among numbers is missing. */
  public Table firstRows(List<String> names) {
    MemoryTable table =
        new MemoryTable(
            new Schema(
                IntStream.range(0, names.size())
                    .mapToObj(
                        c ->
                            new Column(
                                names.get(c), isNumeric(c) ? Column.Type.DOUBLE : Column.Type.TEXT))
                    .toList()));
    Numeral numeral = new Numeral();
    for (Line row : Footer.without(layout, labels)) {
      @Nullable Object[] cells = new Object[names.size()];
      for (int c = 0; c < cells.length; c++) {
        String cell = row.cell(c);
        if (!isNumeric(c)) {
          cells[c] = format.isMissing(cell) ? null : cell;
        } else if (!format.missing().contains(cell) && numeral.read(row, c, format.decimal())) {
          cells[c] = numeral.value();
        }
      }
      table.add(cells);
    }
    return table;
  }

  /** Whether the file has just one row. */
  public boolean hasOneRow() {
    return layout.rows().size() == 1;
  }

  /**
   * Reads the rows. Cells in other columns are not looked at.
   *
   * @param joinable whether the header may recur, because the rows say to which series they belong
   */
  public StoredTable read(List<Field> fields, boolean joinable) throws IOException {
    StoredTable table = new StoredTable(fields);
    try {
      RowReader rows =
          new RowReader(fields, joinable, layout, columns, format, delimiter, table, run);
      Footer footer = new Footer(layout, labels, rows, run);
      Records records = new Records(lines, delimiter, format);
      for (Line line = new Line(); records.next(line); ) {
        run.checkCancelled();
        if (line.number() >= layout.firstRow()) {
          footer.pass(line);
        }
      }
      footer.finish();
      rows.finish();
      table.flush();
      return table;
    } catch (RuntimeException e) {
      table.close();
      throw named(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** The user's choice, else that of a first line such as {@code sep=;}, which is for Excel. */
  private static @Nullable Delimiter statedDelimiter(Lines lines, FileFormat format) {
    String first = Objects.requireNonNullElse(lines.next(), "");
    Delimiter stated = first.startsWith("sep=") ? Delimiter.named(first.substring(4)) : null;
    if (stated == null && lines.number() > format.skip()) {
      lines.putBack(List.of(first));
    }
    return format.delimiter() == null ? stated : format.delimiter();
  }

  private static String emptiness(Head head) {
    if (head.lines().stream().allMatch(String::isBlank)) {
      return head.format().skip() > 0 ? "--skip leaves nothing of it" : "it is empty";
    }
    return "every line is a comment. If they are data, add --comment none";
  }

  private static RuntimeException named(String name, RuntimeException failure) {
    if (failure instanceof UncheckedIOException e) {
      return unreadable(name, Objects.requireNonNull(e.getCause()));
    }
    return failure instanceof BadLine
        ? new InputException(name + ", " + failure.getMessage(), failure)
        : failure;
  }

  private static InputException unreadable(String name, IOException cause) {
    return new InputException(
        "Cannot read " + name + ": " + FileFailure.reason(cause) + ".", cause);
  }

  /** Reports the share of the file that has been read. */
  private static final class Metered extends FilterInputStream {
    private final long size;
    private final Run run;

    Metered(InputStream in, long size, Run run) {
      super(in);
      this.size = size;
      this.run = run;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      run.advance(size > 0 && count > 0 ? (double) count / size : 0);
      return count;
    }

    /** A named pipe cannot seek, which is how Java would find this number. */
    @Override
    public int available() {
      return 0;
    }
  }
}
