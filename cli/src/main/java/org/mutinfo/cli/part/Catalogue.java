package org.mutinfo.cli.part;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;

/** Where each piece lies among some journals. One that several hold counts once. */
public final class Catalogue implements Closeable {
  /** There can be more journals than a process may hold open. */
  private static final int MOST_OPEN = 512;

  private final List<@Nullable Place> places = new ArrayList<>();
  private final Map<Path, FileChannel> open = new HashMap<>();

  private record Place(Path file, long offset, int length, int sum) {}

  /** An empty one. */
  public Catalogue() {}

  /** Notes a piece, or refuses a second copy that differs from the first. */
  public void add(long piece, Journal.Entry entry) {
    int number = Share.checked(piece);
    while (places.size() <= number) {
      places.add(null);
    }
    int sum = sum(entry.bytes());
    Place first = places.get(number);
    if (first == null) {
      places.set(number, new Place(entry.file(), entry.offset(), entry.bytes().length, sum));
    } else if (first.sum != sum) {
      throw new InputException(
          String.format(
              "%s and %s hold different numbers for the same work, so they come from different arithmetic. Leave one of them out.",
              first.file, entry.file()));
    }
  }

  /** Whether any journal holds this piece. */
  public boolean has(long piece) {
    return piece < places.size() && places.get((int) piece) != null;
  }

  /** The record of a piece that it {@link #has}. */
  public synchronized Journal.Entry read(long piece) throws IOException {
    Place place = Objects.requireNonNull(places.get((int) piece));
    FileChannel channel = open.get(place.file);
    if (channel == null) {
      if (open.size() == MOST_OPEN) {
        close();
      }
      channel = FileChannel.open(place.file);
      open.put(place.file, channel);
    }
    byte[] bytes = Channels.newInputStream(channel.position(place.offset)).readNBytes(place.length);
    if (sum(bytes) != place.sum) {
      throw new IOException(place.file + " changed while it was merged.");
    }
    return new Journal.Entry(place.file, place.offset, bytes);
  }

  private static int sum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return (int) sum.getValue();
  }

  @Override
  public synchronized void close() throws IOException {
    for (FileChannel channel : open.values()) {
      channel.close();
    }
    open.clear();
  }
}
