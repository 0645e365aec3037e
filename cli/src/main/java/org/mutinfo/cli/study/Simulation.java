package org.mutinfo.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mutinfo.core.Run;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.study.Trial;

/** Runs a study into a checkpoint, going on from where that ends. */
public final class Simulation {
  private Simulation() {}

  /** Runs or resumes a study in a folder of its own, and hands over each cell's estimates. */
  public static void run(Study study, Path path, Consumer<Ensemble> reader, Run run)
      throws IOException {
    study.checkMemory();
    Plan plan = Plan.of(study, study.grid().realizations().last(), 0);
    try (StudyFolder folder = StudyFolder.open(path, plan)) {
      Checkpoint checkpoint = folder.checkpoint();
      complete(checkpoint, study, run);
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

  static void complete(Checkpoint checkpoint, Study study, Run run) throws IOException {
    List<Plan.Stretch> stretches = checkpoint.plan().stretches();
    double total = stretches.stream().mapToDouble(s -> cost(study, s)).sum();
    for (Plan.Stretch stretch : stretches) {
      Realizations range = stretch.range();
      Run part = run.part(cost(study, stretch) / total);
      int done = checkpoint.recall(range).size();
      double share = (double) done / range.count();
      part.advance(share);
      if (done < range.count()) {
        study.simulate(
            stretch.cell(),
            new Realizations(range.first() + done, range.last()),
            trials -> append(checkpoint, trials),
            part.part(1 - share));
      }
    }
  }

  private static double cost(Study study, Plan.Stretch stretch) {
    return study.cost(stretch.cell()) * stretch.range().count();
  }

  private static void append(Checkpoint checkpoint, List<Trial> trials) {
    try {
      checkpoint.append(trials);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
