package org.mutinfo.cli.study;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.noise.NoiseLevels;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/**
 * What a finished checkpoint comes to.
 *
 * @param plan its settings
 * @param summary over the realizations
 * @param reference the summary of the long series; null without one
 * @param truth the true values that come cheaply, to show beside the estimates
 */
record Results(Plan plan, Table summary, @Nullable Table reference, Table truth) {
  private static final int BYTES_PER_ROW = 1000;

  /** Enough to draw with: the standard error is about 0.002 nats. */
  private static final int TRUTH_POINTS = 400_000;

  /** Less noise needs a finer grid, and more cells or lags more time than a small study takes. */
  private static final double LEAST_TRUTH_NOISE = 0.1;

  private static final int MOST_TRUE_VALUES = 300;

  static void checkMemory(Plan plan) {
    long heap = Runtime.getRuntime().maxMemory();
    if (plan.summaryRows() > heap / BYTES_PER_ROW) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The summary would have %,d rows, but a Java heap (-Xmx) of %,d MB holds about %,d."
                  + " Ask for less at a time.",
              plan.summaryRows(),
              heap >> 20,
              heap / BYTES_PER_ROW));
    }
  }

  static Results read(Checkpoint checkpoint, Run run) throws IOException {
    Plan plan = checkpoint.plan();
    MemoryTable summary = new MemoryTable(Ensemble.SUMMARY);
    MemoryTable reference = new MemoryTable(Ensemble.SUMMARY);
    List<Plan.Stretch> stretches = plan.stretches();
    checkpoint.rewind();
    Provenance provenance = new Provenance(plan);
    for (Plan.Stretch stretch : stretches) {
      Ensemble ensemble = checkpoint.ensemble(stretch);
      provenance.add(ensemble);
      ensemble.summarize(
          stretch.isReference() ? reference : summary, run.part(0.6 / stretches.size()));
    }
    provenance.warn(run);
    NoiseLevels.warn(plan.grid().noises(), run);
    return new Results(
        plan, summary, plan.hasReference() ? reference : null, truth(plan, run.part(0.4)));
  }

  private static Table truth(Plan plan, Run run) {
    MemoryTable truth = new MemoryTable(TrueInformation.SCHEMA);
    List<DynamicalSystem> systems = plan.grid().systems();
    List<Integer> lags = plan.lags().stream().filter(lag -> lag >= 1 && lag <= 1000).toList();
    long values = (long) systems.size() * plan.grid().noises().size() * lags.size();
    for (DynamicalSystem system : systems) {
      boolean cheap = !system.isDeterministic() || values <= MOST_TRUE_VALUES;
      List<Double> noises =
          plan.grid().noises().stream()
              .filter(noise -> noise >= LEAST_TRUTH_NOISE || !system.isDeterministic())
              .toList();
      if (cheap && !noises.isEmpty() && !lags.isEmpty()) {
        try {
          new TrueInformation(
                  List.of(system), noises, lags, TRUTH_POINTS, plan.unit(), plan.grid().seed())
              // It would doubt the noise levels a second time, and without the 0.
              .run(truth, run.part(1.0 / systems.size()).withOwnWarnings());
        } catch (InputException e) {
          // Its long orbits can escape where the study's short ones did not.
          run.warn(
              Warnings.Gravity.NOTE,
              "The report lacks the true value of " + system.label() + ": " + e.getMessage());
        }
      }
    }
    return truth;
  }

  Table consistency(Table longRun, Run run) {
    Consistency step = new Consistency();
    MemoryTable table = new MemoryTable(step.schema(summary.schema(), longRun.schema()));
    step.run(summary, longRun, table, run);
    return table;
  }
}
