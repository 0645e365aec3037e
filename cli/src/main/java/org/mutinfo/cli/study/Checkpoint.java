package org.mutinfo.cli.study;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.core.InputException;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Trial;

/**
 * A study's trials on disk: a {@link Header}, then a record for each trial in the plan's order. A
 * record is its length, the {@link TrialFormat trial} and a checksum, which also covers the header
 * and the record's place. The file only grows, and its bytes follow from the plan and the revisions
 * alone. So however a run ended, it left the start of the finished file, and the next goes on after
 * the last whole record.
 */
final class Checkpoint implements Closeable {
  static final String NAME = "checkpoint.bin";

  private static final int FRAME = 2 * Integer.BYTES;

  private final Path file;
  private final FileChannel channel;
  private final Header header;
  private final Plan plan;
  private final int start;
  private final long headerSum;
  private long position;
  private @Nullable DataInputStream in;

  /** Takes over a channel whose file begins with this header. */
  Checkpoint(Path file, FileChannel channel, Header header) throws IOException {
    this.file = file;
    this.channel = channel;
    this.header = header;
    this.plan = header.plan();
    byte[] opening = header.bytes();
    CRC32 sum = new CRC32();
    sum.update(opening);
    headerSum = sum.getValue();
    start = opening.length;
    rewind();
  }

  /** Opens a checkpoint, or the one in a folder, to read it. */
  static Checkpoint read(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
    try {
      FileChannel channel = FileChannel.open(file);
      try {
        return new Checkpoint(file, channel, Header.parse(header(channel), file));
      } catch (IOException | InputException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  static byte[] header(FileChannel channel) throws IOException {
    return Header.read(new BufferedInputStream(Channels.newInputStream(channel.position(0))));
  }

  Path file() {
    return file;
  }

  Plan plan() {
    return plan;
  }

  /** Those with which it was begun. */
  Revisions revisions() {
    return header.revisions();
  }

  /** Whether it holds anything after its header. */
  boolean isStarted() throws IOException {
    return channel.size() > start;
  }

  /** Goes back to the first trial. */
  void rewind() throws IOException {
    position = start;
    in =
        new DataInputStream(
            new BufferedInputStream(Channels.newInputStream(channel.position(start)), 1 << 16));
  }

  /** The next trials, which have these numbers. Fewer, and from then on none, where they end. */
  List<Trial> recall(Realizations range) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (int number = range.first(); number <= range.last(); number++) {
      byte[] bytes = nextRecord();
      if (bytes == null) {
        in = null;
        break;
      }
      position += FRAME + bytes.length;
      trials.add(TrialFormat.parse(bytes, header, number));
    }
    return trials;
  }

  /** The next stretch of a checkpoint that must be finished. */
  Ensemble ensemble(Plan.Stretch stretch) throws IOException {
    List<Trial> trials = recall(stretch.range());
    if (trials.size() < stretch.range().count()) {
      throw new InputException(
          file + " is unfinished or damaged. Run its study again to complete it.");
    }
    return new Ensemble(stretch.cell(), plan.lags(), plan.unit(), trials);
  }

  /** Adds the trials that follow the last whole one, in place of whatever was left after that. */
  void append(List<Trial> trials) throws IOException {
    in = null;
    try {
      channel.truncate(position);
      for (Trial trial : trials) {
        byte[] bytes = TrialFormat.bytes(trial, header);
        ByteBuffer record = ByteBuffer.allocate(FRAME + bytes.length);
        record.putInt(bytes.length).put(bytes).putInt(checksum(bytes)).flip();
        while (record.hasRemaining()) {
          position += channel.write(record, position);
        }
      }
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  private byte @Nullable [] nextRecord() throws IOException {
    long room = channel.size() - position - FRAME;
    if (in == null || room < 0) {
      return null;
    }
    int length = in.readInt();
    // A damaged length must not make this read the rest of a large file into memory.
    long plausible = (1 << 20) + (plan.methods().size() + 1L) * (32 + 8L * plan.lags().size());
    if (length <= 0 || length > Math.min(room, plausible)) {
      return null;
    }
    byte[] bytes = in.readNBytes(length);
    return in.readInt() == checksum(bytes) ? bytes : null;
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
