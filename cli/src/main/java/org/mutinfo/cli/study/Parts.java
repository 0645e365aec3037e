package org.mutinfo.cli.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Trial;

/** The checkpoints of ranges of one study. */
final class Parts implements Closeable {
  private final List<Checkpoint> parts = new ArrayList<>();

  void add(Path place) {
    parts.add(Checkpoint.read(place));
    parts.sort(Comparator.comparingInt(part -> range(part).first()));
  }

  /**
   * The study that the parts make up, each realization once. A study that was extended later has
   * parts that give different totals, and the largest counts.
   */
  Plan whole() {
    int total = parts.stream().mapToInt(part -> part.plan().total()).max().orElseThrow();
    Realizations all = Realizations.upTo(total);
    Checkpoint before = parts.get(0);
    Plan whole = before.plan().with(all, total);
    for (Checkpoint part : parts) {
      whole
          .difference("in " + before.file(), part.plan().with(all, total), "in " + part.file())
          .ifPresent(
              difference -> {
                throw new InputException(
                    "The parts come from different settings (" + difference + ").");
              });
    }
    int next = 1;
    for (Checkpoint part : parts) {
      Realizations range = range(part);
      if (range.first() < next) {
        throw new InputException(
            String.format(
                "The parts overlap: realizations %s are in both %s and %s.",
                new Realizations(range.first(), Math.min(range.last(), next - 1)),
                before.file(),
                part.file()));
      }
      refuseGap(next, range.first() - 1);
      next = range.last() + 1;
      before = part;
    }
    refuseGap(next, total);
    return whole;
  }

  /** Those with which the first part was begun. */
  Revisions revisions() {
    return parts.get(0).revisions();
  }

  private static void refuseGap(int first, int last) {
    if (first <= last) {
      Realizations gap = new Realizations(first, last);
      throw new InputException(
          "The parts leave a gap: none holds realizations " + gap + ". Run --range " + gap + ".");
    }
  }

  /** Reads every part through, so that a bad one is refused before anything is written. */
  void requireFinished(Run run) throws IOException {
    for (Checkpoint part : parts) {
      for (Plan.Stretch stretch : part.plan().stretches()) {
        part.ensemble(stretch);
      }
      part.rewind();
      run.advance(1.0 / parts.size());
    }
  }

  /** Completes the whole study's checkpoint, which an interrupted merge may have begun. */
  void copyTo(Checkpoint whole, Run run) throws IOException {
    List<Plan.Stretch> stretches = whole.plan().stretches();
    for (Plan.Stretch stretch : stretches) {
      for (Checkpoint part : stretch.isReference() ? parts.subList(0, 1) : parts) {
        Realizations range = stretch.isReference() ? stretch.range() : range(part);
        List<Trial> trials =
            part.ensemble(new Plan.Stretch(stretch.cell(), range, stretch.isReference())).trials();
        int done = whole.recall(range).size();
        if (done < trials.size()) {
          whole.append(trials.subList(done, trials.size()));
        }
      }
      run.advance(1.0 / stretches.size());
    }
  }

  private static Realizations range(Checkpoint part) {
    return part.plan().grid().realizations();
  }

  @Override
  public void close() throws IOException {
    for (Checkpoint part : parts) {
      part.close();
    }
  }
}
