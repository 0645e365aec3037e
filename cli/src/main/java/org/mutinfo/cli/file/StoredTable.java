package org.mutinfo.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
  private static final int AS_ABOVE = 0;
  private static final int MISSING = 1;
  private static final int WHOLE = 2;
  private static final int REAL = 3;
  private static final int TEXT = 4;

  private final Spool spool = new Spool();
  private final DataOutputStream out = new DataOutputStream(spool);
  private final List<Field> fields;
  private final Column.Type[] types;
  private final @Nullable Object[] above;
  private long size;

  StoredTable(List<Field> fields) {
    this.fields = fields;
    types = fields.stream().map(StoredTable::narrowest).toArray(Column.Type[]::new);
    above = new Object[types.length];
  }

  /** Adds a row of {@code Long}, {@code Double} and {@code String} cells. */
  void add(@Nullable Object[] cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (Objects.equals(cell, above[i])) {
        out.write(AS_ABOVE);
      } else if (cell instanceof Long whole) {
        out.write(WHOLE);
        out.writeLong(whole);
        if (types[i] == Column.Type.INT && whole != whole.intValue()) {
          types[i] = Column.Type.LONG;
        }
      } else if (cell instanceof Double real) {
        out.write(REAL);
        out.writeDouble(real);
        types[i] = Column.Type.DOUBLE;
      } else if (cell instanceof String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(TEXT);
        out.writeInt(bytes.length);
        out.write(bytes);
      } else {
        out.write(MISSING);
      }
      above[i] = cell;
    }
    size++;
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
    @Nullable Object[] cells = new Object[types.length];
    Row row = column -> cells[column];
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    try (InputStream in = spool.read()) {
      for (long r = 0; r < size; r++) {
        for (int i = 0; i < cells.length; i++) {
          if (buffer.remaining() <= Long.BYTES) {
            buffer.compact();
            int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + count).flip();
          }
          switch (buffer.get()) {
            case AS_ABOVE -> {}
            case WHOLE -> cells[i] = typed(buffer.getLong(), types[i]);
            case REAL -> cells[i] = buffer.getDouble();
            case TEXT -> cells[i] = text(buffer, in);
            default -> cells[i] = null;
          }
        }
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

  private static String text(ByteBuffer buffer, InputStream rest) throws IOException {
    byte[] bytes = new byte[buffer.getInt()];
    int buffered = Math.min(bytes.length, buffer.remaining());
    buffer.get(bytes, 0, buffered);
    return new String(
        bytes, 0, buffered + rest.readNBytes(bytes, buffered, bytes.length - buffered), UTF_8);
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
}
