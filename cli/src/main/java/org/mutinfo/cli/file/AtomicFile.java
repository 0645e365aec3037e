package org.mutinfo.cli.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.mutinfo.core.InputException;

/**
 * A file that appears whole or not at all. It is written beside its place and renamed by {@link
 * #commit}; closing it before that, or a signal, leaves an earlier file as it was. Several files
 * belong together best if all are written before the first is committed.
 */
public final class AtomicFile implements Closeable {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream out;

  /** Writes a file's bytes. It need not flush or close the stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile(Path target) throws IOException {
    this.target = target;
    draft = target.resolveSibling(".mutinfo-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /** Starts a file, or refuses a place where none can be written. A link is written through. */
  public static AtomicFile create(Path file) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new IOException(
            Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
      }
      if (exists && !Files.isWritable(file)) {
        throw new IOException("it is read-only");
      }
      return new AtomicFile(exists ? file.toRealPath() : destination(file));
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  /** Where a link leads that has nothing at its end yet. */
  private static Path destination(Path file) throws IOException {
    Path place = file;
    for (int links = 0; Files.isSymbolicLink(place); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links lead in a circle");
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    return place;
  }

  /** Writes one file in one step. */
  public static void write(Path file, Content content) throws IOException {
    try (AtomicFile atomic = create(file)) {
      atomic.write(content);
      atomic.commit();
    }
  }

  /** Adds content, and returns once it is on the disk. */
  public void write(Content content) throws IOException {
    try {
      content.writeTo(out);
      out.flush();
      channel.force(true);
    } catch (IOException e) {
      throw new IOException("Cannot write " + target + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  /** Puts the file in its place, with the permissions of the one that it replaces. */
  public void commit() throws IOException {
    channel.close();
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (earlier != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
    }
    Files.move(draft, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }
}
