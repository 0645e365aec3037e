package org.mutinfo.cli.part;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;

/**
 * A file that only grows: some text that ends with an empty line, and then records. A record is its
 * length, its bytes and a checksum, which also covers the header and the record's place. So however
 * a run ended, its whole records can be told from what it left after them.
 */
public final class Journal implements Closeable {
  private static final int FRAME = 2 * Integer.BYTES;
  private static final int LONGEST_HEADER = 1 << 24;
  private static final long NANOS_BETWEEN_SYNCS = 1_000_000_000;

  private final Path file;
  private final FileChannel channel;
  private final int start;
  private final long headerSum;
  private final long longest;
  private long position;
  private long synced = System.nanoTime();
  private @Nullable DataInputStream in;

  /**
   * A record that was read.
   *
   * @param offset of its bytes in the file
   * @param bytes nobody writes to the array
   */
  public record Entry(Path file, long offset, byte[] bytes) {}

  /**
   * Takes over a channel whose file begins with this header.
   *
   * @param longest of a record. A damaged length must not bring a large file into memory
   */
  public Journal(Path file, FileChannel channel, byte[] header, long longest) throws IOException {
    this.file = file;
    this.channel = channel;
    this.longest = longest;
    CRC32 sum = new CRC32();
    sum.update(header);
    headerSum = sum.getValue();
    start = header.length;
    rewind();
  }

  /** A file's bytes up to and with the empty line, or all there are. */
  public static byte[] header(FileChannel channel) throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel.position(0)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int before = 0;
    for (int b = in.read(); b >= 0 && bytes.size() < LONGEST_HEADER; b = in.read()) {
      bytes.write(b);
      if (b == '\n' && before == '\n') {
        break;
      }
      before = b;
    }
    return bytes.toByteArray();
  }

  /** Replaces all that a file holds by a header. */
  public static void begin(FileChannel channel, byte[] header) throws IOException {
    Channels.newOutputStream(channel.truncate(0)).write(header);
    // Records have checksums, but a header that a power cut left half-written would be refused.
    channel.force(false);
  }

  /** Where it lies. */
  public Path file() {
    return file;
  }

  /** Whether it holds anything after its header. */
  public boolean isStarted() throws IOException {
    return channel.size() > start;
  }

  /** Goes back to the first record. */
  public void rewind() throws IOException {
    position = start;
    in =
        new DataInputStream(
            new BufferedInputStream(Channels.newInputStream(channel.position(start)), 1 << 16));
  }

  /** The next record. Null where they end or are damaged, and from then on. */
  public @Nullable Entry next() throws IOException {
    DataInputStream rest = in;
    in = null;
    long room = channel.size() - position - FRAME;
    if (rest == null || room < 0) {
      return null;
    }
    int length = rest.readInt();
    if (length <= 0 || length > Math.min(room, longest)) {
      return null;
    }
    Entry entry = new Entry(file, position + Integer.BYTES, rest.readNBytes(length));
    if (rest.readInt() != checksum(entry.bytes)) {
      return null;
    }
    position += FRAME + length;
    in = rest;
    return entry;
  }

  /** Adds a record after the last that was read or added, in place of whatever lay there. */
  public void append(byte[] bytes) throws IOException {
    in = null;
    try {
      channel.truncate(position);
      ByteBuffer record = ByteBuffer.allocate(FRAME + bytes.length);
      record.putInt(bytes.length).put(bytes).putInt(checksum(bytes)).flip();
      while (record.hasRemaining()) {
        channel.write(record, position + record.position());
      }
      position += record.limit();
    } catch (IOException e) {
      throw unwritable(e);
    }
    if (System.nanoTime() - synced > NANOS_BETWEEN_SYNCS) {
      sync();
    }
  }

  /** Returns once the records are on the disk: a node that fails takes its cache with it. */
  void sync() throws IOException {
    try {
      channel.force(false);
    } catch (IOException e) {
      throw unwritable(e);
    }
    synced = System.nanoTime();
  }

  private IOException unwritable(IOException cause) {
    return new IOException("Cannot write " + file + ": " + FileFailure.reason(cause) + ".", cause);
  }

  private int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(ByteBuffer.allocate(2 * Long.BYTES).putLong(headerSum).putLong(position).array());
    sum.update(bytes);
    return (int) sum.getValue();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
