package org.mutinfo.cli.reproduction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.cli.study.Simulation;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/** The summaries of all experiments, and the true values. */
final class Evidence {
  private static final double TRUTH_SHARE = 0.01;
  private static final Aggregate BANDWIDTH = new Aggregate("h1", null);

  final Size size;

  private final Map<Experiment, Table> summaries;
  private final Table bandwidths;
  private final Table truth;

  Evidence(Size size, Map<Experiment, Table> summaries, Table bandwidths, Table truth) {
    this.size = size;
    this.summaries = summaries;
    this.bandwidths = bandwidths;
    this.truth = truth;
  }

  /** Runs what the checkpoints in this folder still lack. */
  static Evidence gather(Size size, Path checkpoints, Run run) throws IOException {
    Map<Experiment, Table> summaries = new EnumMap<>(Experiment.class);
    MemoryTable bandwidths = new MemoryTable(BANDWIDTH.schema(Ensemble.ESTIMATES));
    MemoryTable truth = new MemoryTable(TrueInformation.SCHEMA);
    // The grid comes first, so that a folder of another size is refused at once.
    List<Experiment> order = new ArrayList<>(List.of(Experiment.values()));
    order.remove(Experiment.GRID);
    order.add(0, Experiment.GRID);
    double total = 0;
    for (Experiment experiment : order) {
      experiment.study(size).checkMemory();
      total += experiment.study(size).cost();
    }
    for (Experiment experiment : order) {
      Study study = experiment.study(size);
      MemoryTable summary = new MemoryTable(study.schema());
      Simulation.run(
          study,
          checkpoints.resolve(experiment.folder()),
          ensemble -> {
            ensemble.summarize(summary, run.part(0));
            if (experiment == Experiment.FIGURE_9) {
              BANDWIDTH.run(ensemble, bandwidths, run.part(0));
            }
          },
          run.part((1 - TRUTH_SHARE) * study.cost() / total));
      summaries.put(experiment, summary);
    }
    Study defaults = Experiment.DEFAULTS.study(size);
    new TrueInformation(
            defaults.grid().systems(),
            defaults.grid().noises(),
            defaults.lags(),
            size.isSmall() ? TrueInformation.FEWEST_POINTS : TrueInformation.DEFAULT_POINTS,
            Unit.NATS,
            defaults.grid().seed())
        .run(truth, run.part(TRUTH_SHARE));
    return new Evidence(size, summaries, bandwidths, truth);
  }

  Rows summary(Experiment experiment) {
    return new Rows(Objects.requireNonNull(summaries.get(experiment)));
  }

  /** The rows at one of the paper's lengths. */
  Rows at(Experiment experiment, int paperLength) {
    return summary(experiment).where("length", size.length(paperLength));
  }

  /** The summary of h1 in the experiment of figure 9. */
  Rows bandwidths() {
    return new Rows(bandwidths);
  }

  Rows truth() {
    return new Rows(truth);
  }

  /** The consistency of a summary against the true values. Without noise it has only the drift. */
  Rows consistency(Rows summary, Run run) {
    Consistency step = new Consistency();
    MemoryTable table = new MemoryTable(step.schema(summary.table().schema(), truth.schema()));
    step.run(summary.table(), truth, table, run.part(0).withOwnWarnings());
    return new Rows(table);
  }
}
