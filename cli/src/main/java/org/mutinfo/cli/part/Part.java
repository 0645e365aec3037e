package org.mutinfo.cli.part;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.part.Pieces;

/** Computes those pieces of a share that no journal holds yet, and stores each when it is done. */
final class Part implements Ledger, Closeable {
  private final Path folder;
  private final Input input;
  private final PartHeader header;
  private final Journals earlier;
  private @Nullable Journal journal;
  private int total;
  private int own;
  private int computed;

  private Part(Job job, Share share) throws IOException {
    folder = job.folder();
    input = Input.of(job.file());
    header = new PartHeader(share, job.question(input), job.place());
    earlier = Journals.of(folder, header.question(), share);
  }

  /** Runs or resumes a part of a job. */
  static void run(Job job, Share share, Terminal terminal, Run run) throws IOException {
    try (Part part = new Part(job, share)) {
      long start = System.nanoTime();
      job.execute(part, List.of(), terminal.withoutOutput(), run);
      part.finish();
      terminal
          .streams()
          .tell(
              String.format(
                  Locale.ROOT,
                  "part %s is in %s, with %,d of the %,d pieces; %,d of them were computed now, in %.1f s on %d %s",
                  share,
                  part.folder,
                  part.own,
                  part.total,
                  part.computed,
                  (System.nanoTime() - start) / 1e9,
                  run.threads(),
                  run.threads() == 1 ? "thread" : "threads"));
    }
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  public <R> List<R> collect(long first, int count, Supplier<Pieces<R>> prepare, Run run) {
    int[] due = due(first, count);
    // Where there are no pieces at all, preparing them is what says why.
    if (due.length > 0 || count == 0) {
      Pieces<R> pieces = prepare.get();
      try {
        open();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      run.forEach(
          due.length, pieces.bytesPerPiece(), (i, turn) -> store(pieces, first, due[i], turn));
    }
    return List.of();
  }

  private synchronized int[] due(long first, int count) {
    int end = Share.checked(first + count);
    total = Math.max(total, end);
    Share share = header.share();
    int[] mine =
        IntStream.range((int) first, end)
            .filter(piece -> Share.owner(piece, share.of()) == share.number())
            .toArray();
    int[] due = Arrays.stream(mine).filter(piece -> !earlier.has(piece)).toArray();
    own += mine.length;
    computed += due.length;
    return due;
  }

  private <R> void store(Pieces<R> pieces, long first, int piece, Run run) {
    try {
      append(Stored.compute(pieces, (int) (piece - first), piece, run));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void append(byte[] record) throws IOException {
    open().append(record);
  }

  /**
   * Not before there is work, so that a refused command leaves nothing in a corrected one's way.
   */
  private synchronized Journal open() throws IOException {
    if (journal == null) {
      input.requireUnchanged();
      Path file = Journals.fresh(folder, header.share());
      try {
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE);
        journal = new Journal(file, channel, header.bytes(), 0);
        Journal.begin(channel, header.bytes());
      } catch (IOException e) {
        throw new IOException("Cannot write to " + folder + ": " + FileFailure.reason(e) + ".", e);
      }
    }
    return journal;
  }

  private synchronized void finish() throws IOException {
    if (computed > 0 || !earlier.hasFinished(header.share())) {
      append(ByteBuffer.allocate(2 * Integer.BYTES).putInt(Journals.END).putInt(total).array());
      open().sync();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (journal != null) {
      journal.close();
    }
  }
}
