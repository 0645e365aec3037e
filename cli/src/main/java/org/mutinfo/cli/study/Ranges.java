package org.mutinfo.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.part.Catalogue;
import org.mutinfo.cli.part.Journal;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.study.Realizations;

/** Merges the checkpoints of ranges of one study, which may come from earlier releases. */
public final class Ranges {
  private final Map<Path, Header> parts = new LinkedHashMap<>();
  private final Catalogue catalogue;
  private final Plan whole;

  private Ranges(List<Path> places, Catalogue catalogue) throws IOException {
    this.catalogue = catalogue;
    for (Path place : places) {
      try (Checkpoint part = Checkpoint.read(place)) {
        parts.put(part.file(), part.header());
      }
    }
    // A study that was extended later has parts that give different totals.
    int total = parts.values().stream().mapToInt(part -> part.plan().total()).max().orElseThrow();
    Realizations all = Realizations.upTo(total);
    Map.Entry<Path, Header> first = parts.entrySet().iterator().next();
    whole = first.getValue().plan().with(all, total);
    parts.forEach(
        (file, part) ->
            whole
                .difference("in " + first.getKey(), part.plan().with(all, total), "in " + file)
                .ifPresent(
                    difference -> {
                      throw new InputException(
                          "The parts come from different settings (" + difference + ").");
                    }));
  }

  /** Whether this folder is a study's own. */
  public static boolean hasCheckpoint(Path folder) {
    return Files.exists(folder.resolve(Checkpoint.NAME));
  }

  /** Writes the files of the whole study, into a numbered folder if {@code out} is null. */
  public static void merge(
      List<Path> places, @Nullable Path out, boolean estimates, Terminal terminal, Run run)
      throws IOException {
    try (Catalogue catalogue = new Catalogue()) {
      Ranges ranges = new Ranges(places, catalogue);
      OutputOptions output = new OutputOptions(out, estimates);
      output.check(ranges.whole);
      ranges.refuseGap();
      ranges.list(run.part(0.1));
      Header header = Header.of(ranges.whole, ranges.holder(1).getValue().revisions());
      try (StudyFolder folder =
          StudyFolder.open(output.folder("mutinfo-merged", ranges.whole), header)) {
        ranges.copyTo(folder.checkpoint(), run.part(0.2));
        String text = output.write(folder, run.part(0.7));
        terminal.streams().print(text);
      }
    }
  }

  private static Realizations range(Header part) {
    return part.plan().grid().realizations();
  }

  private Map.Entry<Path, Header> holder(int realization) {
    return parts.entrySet().stream()
        .filter(part -> range(part.getValue()).first() <= realization)
        .filter(part -> range(part.getValue()).last() >= realization)
        .findFirst()
        .orElseThrow();
  }

  private void refuseGap() {
    BitSet lacking = new BitSet();
    lacking.set(1, whole.total() + 1);
    parts.values().forEach(part -> lacking.clear(range(part).first(), range(part).last() + 1));
    int first = lacking.nextSetBit(0);
    if (first > 0) {
      Realizations gap = new Realizations(first, lacking.nextClearBit(first) - 1);
      throw new InputException(
          "The parts leave a gap: none holds realizations " + gap + ". Run --range " + gap + ".");
    }
  }

  /** Reads every part through, so that a bad one is refused before anything is written. */
  private void list(Run run) throws IOException {
    List<Plan.Stretch> stretches = whole.stretches();
    for (Path file : parts.keySet()) {
      try (Checkpoint part = Checkpoint.read(file)) {
        List<Plan.Stretch> own = part.plan().stretches();
        for (int s = 0; s < own.size(); s++) {
          for (int r = own.get(s).range().first(); r <= own.get(s).range().last(); r++) {
            Journal.Entry entry = part.next();
            if (entry != null) {
              catalogue.add(stretches.get(s).piece(r), entry);
            }
          }
        }
      }
      run.advance(1.0 / parts.size());
    }
    for (Plan.Stretch stretch : stretches) {
      for (int r = 1; r <= stretch.range().last(); r++) {
        if (!catalogue.has(stretch.piece(r))) {
          throw Checkpoint.unfinished(holder(r).getKey());
        }
      }
    }
  }

  /** Completes the whole study's checkpoint, which an interrupted merge may have begun. */
  private void copyTo(Checkpoint checkpoint, Run run) throws IOException {
    List<Plan.Stretch> stretches = whole.stretches();
    for (Plan.Stretch stretch : stretches) {
      int done = checkpoint.recall(stretch.range()).size();
      for (int r = done + 1; r <= stretch.range().last(); r++) {
        Journal.Entry entry = catalogue.read(stretch.piece(r));
        Header header = Objects.requireNonNull(parts.get(entry.file()));
        checkpoint.append(List.of(TrialFormat.parse(entry.bytes(), header, r)));
      }
      run.advance(1.0 / stretches.size());
    }
  }
}
