package org.mutinfo.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Study;

/** Runs a study into a checkpoint, going on from where that ends. */
public final class Simulation {
  private static final double BATCH_SECONDS = 1;
  private static final int LARGEST_BATCH = 4096;

  private Simulation() {}

  /** Runs or resumes a study in a folder of its own, and hands over each cell's estimates. */
  public static void run(Study study, Path path, Consumer<Ensemble> reader, Run run)
      throws IOException {
    study.checkMemory();
    Plan plan = Plan.of(study, study.grid().realizations().last(), 0);
    try (StudyFolder folder = StudyFolder.open(path, plan)) {
      Checkpoint checkpoint = folder.checkpoint();
      complete(checkpoint, study, Ledger.NONE, run);
      checkpoint.rewind();
      Provenance provenance = new Provenance(plan);
      for (Plan.Stretch stretch : plan.stretches()) {
        Ensemble ensemble = checkpoint.ensemble(stretch);
        provenance.add(ensemble);
        reader.accept(ensemble);
      }
      provenance.warn(run);
    }
  }

  /** Adds the trials that a checkpoint lacks, in order and every few seconds. */
  static void complete(Checkpoint checkpoint, Study study, Ledger ledger, Run run)
      throws IOException {
    Header header = Header.of(checkpoint.plan(), Revisions.CURRENT);
    List<Plan.Stretch> stretches = checkpoint.plan().stretches();
    double total = stretches.stream().mapToDouble(s -> cost(study, s)).sum();
    for (Plan.Stretch stretch : stretches) {
      int count = stretch.range().count();
      Run part = run.part(cost(study, stretch) / total);
      int found = checkpoint.recall(stretch.range()).size();
      part.advance((double) found / count);
      double perThread = Math.min(LARGEST_BATCH, BATCH_SECONDS / study.cost(stretch.cell()));
      int most = run.threads() * (int) Math.max(1, perThread);
      int done = found;
      while (done < count) {
        // Batches start small and double: a JVM that has just started is far slower than forecast.
        int size = Math.min(Math.min(most, count - done), Math.max(run.threads(), done - found));
        Trials batch = new Trials(study, header, stretch, stretch.range().first() + done);
        checkpoint.append(batch.collect(size, ledger, part.part((double) size / count)));
        done += size;
      }
    }
  }

  /** Brings every trial before a ledger that hands out none. */
  static void offer(Plan plan, Study study, Ledger ledger, Run run) {
    Header header = Header.of(plan, Revisions.CURRENT);
    List<Plan.Stretch> stretches = plan.stretches();
    double total = stretches.stream().mapToDouble(s -> cost(study, s)).sum();
    for (Plan.Stretch stretch : stretches) {
      new Trials(study, header, stretch, stretch.range().first())
          .collect(stretch.range().count(), ledger, run.part(cost(study, stretch) / total));
    }
  }

  private static double cost(Study study, Plan.Stretch stretch) {
    return study.cost(stretch.cell()) * stretch.range().count();
  }
}
