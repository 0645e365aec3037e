package org.mutinfo.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.Cell.Kind;
import org.mutinfo.core.pipeline.TimeHint;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * The parsed cells of a file, kept outside the heap. So text is parsed once, a pipe can be scanned
 * again, and a file that grows meanwhile does not change under a scan.
 */
public final class StoredTable implements Table, Closeable {
  private static final byte AS_ABOVE = 0;
  private static final byte ONE_MORE = 1;
  private static final byte MISSING = 2;
  private static final byte WHOLE = 3;
  private static final byte REAL = 4;
  private static final byte TEXT = 5;
  private static final int BUFFER = 1 << 16;

  private final Spool spool = new Spool();
  private final ByteBuffer out = ByteBuffer.allocate(BUFFER).order(ByteOrder.nativeOrder());
  private final List<Field> fields;
  private final Column.Type[] types;
  private final Cell[] above;
  private long size;

  StoredTable(List<Field> fields) {
    this.fields = fields;
    types = fields.stream().map(StoredTable::narrowest).toArray(Column.Type[]::new);
    above = missingRow();
  }

  void add(Cell[] cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      if (out.remaining() <= Long.BYTES) {
        flush();
      }
      Cell cell = cells[i];
      if (cell.kind() == Kind.TEXT) {
        putText(cell.text(), above[i]);
      } else if (cell.kind() == Kind.WHOLE) {
        putWhole(cell.whole(), i);
      } else if (cell.kind() == Kind.REAL) {
        putReal(cell.number(), i);
      } else {
        out.put(MISSING);
        above[i].setMissing();
      }
    }
    size++;
  }

  void addMissing() throws IOException {
    add(missingRow());
  }

  /** Must follow the last row. */
  void flush() throws IOException {
    spool.write(out.array(), 0, out.position());
    out.clear();
  }

  private void putWhole(long value, int column) {
    Cell last = above[column];
    if (last.kind() == Kind.WHOLE && value == last.whole()) {
      out.put(AS_ABOVE);
    } else if (last.kind() == Kind.WHOLE && value == last.whole() + 1) {
      out.put(ONE_MORE);
    } else {
      out.put(WHOLE).putLong(value);
    }
    last.setWhole(value);
    if (value != (int) value && types[column] == Column.Type.INT) {
      types[column] = Column.Type.LONG;
    }
  }

  private void putReal(double value, int column) {
    Cell last = above[column];
    if (last.kind() != Kind.REAL) {
      types[column] = Column.Type.DOUBLE;
    } else if (value == last.number()) {
      out.put(AS_ABOVE);
      return;
    }
    out.put(REAL).putDouble(value);
    last.setReal(value);
  }

  private void putText(String text, Cell last) throws IOException {
    if (last.kind() == Kind.TEXT && text.equals(last.text())) {
      out.put(AS_ABOVE);
      return;
    }
    byte[] bytes = text.getBytes(UTF_8);
    out.put(TEXT).putInt(bytes.length);
    if (bytes.length <= out.remaining()) {
      out.put(bytes);
    } else {
      flush();
      spool.write(bytes);
    }
    last.setText(text);
  }

  private Cell[] missingRow() {
    Cell[] cells = new Cell[types.length];
    Arrays.setAll(cells, i -> new Cell());
    return cells;
  }

  /** A numeric column has the narrowest type that holds all its values. */
  @Override
  public Schema schema() {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      Field.Role role = fields.get(i).role();
      boolean dated = role == Field.Role.DATE || role == Field.Role.DATE_PART;
      columns.add(new Column(fields.get(i).name(), types[i], dated ? (TimeHint) () -> true : null));
    }
    return new Schema(columns);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void scan(Consumer<Row> reader) {
    try (InputStream in = spool.read()) {
      Cursor row = new Cursor(in);
      for (long r = 0; r < size; r++) {
        row.advance();
        reader.accept(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private static Column.Type narrowest(Field field) {
    return switch (field.role()) {
      case TEXT, CATEGORY, DATE -> Column.Type.TEXT;
      case DECIMAL -> Column.Type.DOUBLE;
      case NUMBER, TIME, DATE_PART -> Column.Type.INT;
    };
  }

  private static Object typed(long whole, Column.Type type) {
    if (type == Column.Type.INT) {
      return (int) whole;
    }
    if (type == Column.Type.LONG) {
      return whole;
    }
    return (double) whole;
  }

  /** The row in hand. A number is boxed only for a reader that asks for it so. */
  private final class Cursor implements Row {
    private final InputStream in;
    private final ByteBuffer buffer =
        ByteBuffer.allocate(BUFFER).order(ByteOrder.nativeOrder()).limit(0);
    private final Cell[] cells = missingRow();

    Cursor(InputStream in) {
      this.in = in;
    }

    void advance() throws IOException {
      for (Cell cell : cells) {
        if (buffer.remaining() <= Long.BYTES) {
          refill();
        }
        switch (buffer.get()) {
          case AS_ABOVE -> {}
          case ONE_MORE -> cell.setWhole(cell.whole() + 1);
          case WHOLE -> cell.setWhole(buffer.getLong());
          case REAL -> cell.setReal(buffer.getDouble());
          case TEXT -> cell.setText(text());
          default -> cell.setMissing();
        }
      }
    }

    @Override
    public @Nullable Object get(int column) {
      Cell cell = cells[column];
      if (cell.kind() == Kind.TEXT) {
        return cell.text();
      }
      if (cell.kind() == Kind.WHOLE) {
        return typed(cell.whole(), types[column]);
      }
      return cell.kind() == Kind.REAL ? cell.number() : null;
    }

    @Override
    public double number(int column) {
      return cells[column].number();
    }

    private void refill() throws IOException {
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
    }

    private String text() throws IOException {
      byte[] bytes = new byte[buffer.getInt()];
      int buffered = Math.min(bytes.length, buffer.remaining());
      buffer.get(bytes, 0, buffered);
      return new String(
          bytes, 0, buffered + in.readNBytes(bytes, buffered, bytes.length - buffered), UTF_8);
    }
  }
}
