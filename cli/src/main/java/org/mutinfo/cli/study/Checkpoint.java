package org.mutinfo.cli.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.cli.part.Journal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Trial;

/**
 * A study's trials on disk: a {@link Journal} with a {@link Header}, and a record for each {@link
 * TrialFormat trial} in the plan's order. Its bytes follow from the plan and the revisions alone.
 * So however a run ended, it left the start of the finished file, and the next goes on after the
 * last whole record.
 */
final class Checkpoint implements Closeable {
  static final String NAME = "checkpoint.bin";

  private final Journal journal;
  private final Header header;
  private final Plan plan;

  /** Takes over a channel whose file begins with this header. */
  Checkpoint(Path file, FileChannel channel, Header header) throws IOException {
    this.header = header;
    this.plan = header.plan();
    long longest = (1 << 20) + (plan.methods().size() + 1L) * (32 + 8L * plan.lags().size());
    journal = new Journal(file, channel, header.bytes(), longest);
  }

  /** Opens a checkpoint, or the one in a folder, to read it. */
  static Checkpoint read(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
    try {
      FileChannel channel = FileChannel.open(file);
      try {
        return new Checkpoint(file, channel, Header.parse(Journal.header(channel), file));
      } catch (IOException | InputException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  Path file() {
    return journal.file();
  }

  Plan plan() {
    return plan;
  }

  /** With the revisions under which it was begun. */
  Header header() {
    return header;
  }

  /** Whether it holds anything after its header. */
  boolean isStarted() throws IOException {
    return journal.isStarted();
  }

  /** Goes back to the first trial. */
  void rewind() throws IOException {
    journal.rewind();
  }

  /** The record of the next trial. Null, and from then on, where they end. */
  Journal.@Nullable Entry next() throws IOException {
    return journal.next();
  }

  /** The next trials, which have these numbers. Fewer, and from then on none, where they end. */
  List<Trial> recall(Realizations range) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (int number = range.first(); number <= range.last(); number++) {
      Journal.Entry entry = next();
      if (entry == null) {
        break;
      }
      trials.add(TrialFormat.parse(entry.bytes(), header, number));
    }
    return trials;
  }

  /** The next stretch of a checkpoint that must be finished. */
  Ensemble ensemble(Plan.Stretch stretch) throws IOException {
    List<Trial> trials = recall(stretch.range());
    if (trials.size() < stretch.range().count()) {
      throw unfinished(file());
    }
    return new Ensemble(stretch.cell(), plan.lags(), plan.unit(), trials);
  }

  static InputException unfinished(Path file) {
    return new InputException(
        file + " is unfinished or damaged. Run its study again to complete it.");
  }

  /** Adds the trials that follow the last whole one, in place of whatever was left after that. */
  void append(List<Trial> trials) throws IOException {
    for (Trial trial : trials) {
      journal.append(TrialFormat.bytes(trial, header));
    }
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
