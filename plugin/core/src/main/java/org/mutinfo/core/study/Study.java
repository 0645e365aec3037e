package org.mutinfo.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.noise.NoiseLevels;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Source;

/**
 * Every estimator on every series of a grid, summarized over the realizations. The numbers are
 * those of generating, adding noise, estimating and aggregating with one seed. Only one cell's
 * estimates and the series being worked on are held in memory.
 *
 * @param grid the series
 * @param estimators the methods with their settings
 * @param lags in rows
 * @param unit of the output
 */
public record Study(Grid grid, List<Estimator> estimators, List<Integer> lags, Unit unit)
    implements Source {
  /** The columns of the per-realization estimates. */
  public static final Schema ESTIMATES = Ensemble.ESTIMATES;

  private static final int WORKING_BYTES_PER_VALUE = 128;
  private static final int LEAST_BYTES_PER_VALUE = 32;
  private static final int BYTES_PER_ESTIMATE = 32;
  private static final int BYTES_PER_LINE = 128;
  private static final int LONGEST_TRIED = 100_000;
  private static final double SUMMARY_SHARE = 0.02;

  /** Refuses repeats, and sizes past the limits. */
  public Study {
    estimators = List.copyOf(estimators);
    lags = List.copyOf(lags);
    Limits.within("The number of estimators", estimators.size(), 1, Limits.SETTINGS);
    List<String> settings = new ArrayList<>();
    for (Estimator estimator : estimators) {
      estimator.checkLags(lags, false);
      estimator.settings().forEach(s -> settings.add(estimator.name() + " " + s.label()));
    }
    Grid.requireDistinct("lag", lags);
    Grid.requireDistinct("setting", settings);
    Limits.outputRows((double) grid.cells().size() * settings.size() * lags.size());
  }

  /** The same estimators on one long realization of each system and noise level. */
  public Study reference(int length) {
    return new Study(grid.reference(length), estimators, lags, unit);
  }

  @Override
  public Schema schema() {
    return Ensemble.SUMMARY;
  }

  @Override
  public List<String> cautions() {
    return NoiseLevels.cautions(grid.noises());
  }

  /** Writes the summary: a row for each system, length, noise level, setting and lag. */
  @Override
  public void run(Sink out, Run run) {
    run(out, null, run);
  }

  /**
   * Writes the summary and, in the same pass, the estimates behind it.
   *
   * @param estimates takes rows with the columns {@link #ESTIMATES}; null for none
   */
  public void run(Sink summary, @Nullable Sink estimates, Run run) {
    if (estimates != null) {
      Limits.outputRows((double) summaryRows() * grid.realizations().count());
    }
    checkMemory();
    checkSystems(run.part(0));
    NoiseLevels.warn(grid.noises(), run);
    double total = cost();
    for (Cell cell : grid.cells()) {
      Run part = run.part(cost(cell) * grid.realizations().count() / total);
      Trial[] trials = new Trial[grid.realizations().count()];
      part.part(1 - SUMMARY_SHARE)
          .forEach(
              trials.length,
              bytesPerTrial(cell),
              (i, turn) -> trials[i] = trial(cell, grid.realizations().first() + i, turn));
      Ensemble ensemble = new Ensemble(cell, lags, unit, List.of(trials));
      ensemble.summarize(summary, part.part(SUMMARY_SHARE));
      if (estimates != null) {
        for (Trial trial : trials) {
          run.checkCancelled();
          new Ensemble(cell, lags, unit, List.of(trial)).writeEstimates(estimates);
        }
      }
    }
  }

  /** The number of rows of the summary. */
  public long summaryRows() {
    return grid.cells().size() * settings() * lags.size();
  }

  /** Refuses at once what would run out of memory later: a long series, or a large cell. */
  public void checkMemory() {
    grid.lengths().forEach(length -> Limits.memory(length, LEAST_BYTES_PER_VALUE));
    long lines = grid.realizations().count() * settings();
    double bytes = lines * (BYTES_PER_LINE + (double) BYTES_PER_ESTIMATE * lags.size());
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Realizations times settings times lags is %,d, which needs about %,.0f MB, but the"
                  + " Java heap (-Xmx) is %,d MB. Ask for fewer settings or lags at a time.",
              lines * lags.size(),
              bytes / (1 << 20),
              heap >> 20));
    }
  }

  /** Tries each system's first series, so that one that diverges is not met only hours later. */
  public void checkSystems(Run run) {
    int length = Collections.min(grid.lengths());
    if (length <= LONGEST_TRIED) {
      for (DynamicalSystem system : grid.systems()) {
        system.realization(grid.seed(), length, grid.realizations().first(), run.withOwnWarnings());
      }
    }
  }

  /** A rough forecast of the whole study's seconds on one thread, for weighting progress. */
  public double cost() {
    return grid.cells().stream().mapToDouble(this::cost).sum() * grid.realizations().count();
  }

  /** The same for one realization of a cell. */
  public double cost(Cell cell) {
    return Cost.seconds(cell, estimators, lags.size());
  }

  /** The memory that one {@link #trial} of a cell needs. */
  public long bytesPerTrial(Cell cell) {
    return (long) WORKING_BYTES_PER_VALUE * cell.length();
  }

  /** Runs one realization of a cell. Its warnings stay with the trial. */
  public Trial trial(Cell cell, int realization, Run whole) {
    Run run = whole.withOwnWarnings();
    double total = cost(cell);
    double generation = Cost.seconds(cell, List.of(), 0);
    double[] series = cell.series(grid.seed(), realization, run.part(generation / total));
    Sample sample = Sample.of(series).withSeed(grid.seed());
    List<Trial.Line> lines = new ArrayList<>();
    List<Integer> pairs = List.of();
    for (Estimator estimator : estimators) {
      double own = Cost.seconds(cell, List.of(estimator), lags.size()) - generation;
      Estimates estimates = estimator.estimate(sample, lags, run.part(own / total));
      for (int s = 0; s < estimates.settings().size(); s++) {
        lines.add(
            new Trial.Line(estimator.name(), estimates.settings().get(s), estimates.curve(s)));
      }
      pairs = IntStream.range(0, lags.size()).mapToObj(estimates::pairs).toList();
    }
    sample.warnOfGapsAndTies(run);
    return new Trial(realization, pairs, lines, run.warnings().counts(), Revisions.CURRENT);
  }

  private long settings() {
    return estimators.stream().mapToLong(estimator -> estimator.settings().size()).sum();
  }
}
