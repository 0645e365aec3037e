package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.numeric.Quantile;
import org.mutinfo.core.numeric.counting.Counts;

/**
 * Warns where the data have put an estimator far off. A cheap look at the data raises a suspicion,
 * and {@link Auto} must confirm it at the lag with the largest estimate: skewed or smooth data
 * whose estimate is right get no warning.
 */
final class Review {
  private static final int PROBES = 256;

  /** Below this, in nats, no estimator is near its ceiling. */
  private static final double WEAK = 0.4;

  /** A column with fewer values among the probes has a small entropy, which is the true ceiling. */
  private static final int FEW_VALUES = 32;

  private final Estimator estimator;
  private final Sample sample;
  private final List<Series> columns;
  private final Estimates estimates;
  private final int lag;
  private final Run run;
  private @Nullable Estimates reference;
  private @Nullable List<Estimates> selves;

  private Review(Estimator estimator, Sample sample, Estimates estimates, int lag, Run run) {
    this.estimator = estimator;
    this.sample = sample;
    this.columns = sample.columns(run);
    this.estimates = estimates;
    this.lag = lag;
    this.run = run;
  }

  static void of(Estimator estimator, Sample sample, Estimates estimates, Run run) {
    if (sample.columns(run).stream().noneMatch(Series::isConstant)) {
      IntStream.range(0, estimates.lags().size())
          .filter(i -> sample.hasTwoColumns() || estimates.lags().get(i) != 0)
          .filter(i -> Double.isFinite(estimates.nats(0, i)))
          .boxed()
          .max(Comparator.comparingDouble(i -> Math.abs(estimates.nats(0, i))))
          .ifPresent(lag -> new Review(estimator, sample, estimates, lag, run).warn());
    }
  }

  private void warn() {
    List<double[]> probes = columns.stream().map(Review::probe).toList();
    boolean auto = estimator instanceof Auto;
    if (probes.stream().allMatch(p -> Arrays.stream(p).distinct().count() > FEW_VALUES)
        && isAtCeiling()) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is so close to an exact dependence{each} that the estimate at lag "
              + estimates.lags().get(lag)
              + " is at the estimator's ceiling and only a lower bound; "
              + (auto
                  ? "only more rows can raise it."
                  : "the estimator auto, or more rows, can raise it."));
      return;
    }
    if (auto) {
      return;
    }
    for (int c = 0; c < columns.size(); c++) {
      if (!estimator.usesRanks() && isSkewed(probes.get(c)) && readsLow()) {
        columns
            .get(c)
            .about(run)
            .warn(
                Warnings.Gravity.RESULT,
                "{column} is skewed, has outliers or is piled on one value{each}, which makes "
                    + estimator.name()
                    + " read too low; use the estimator auto, or the transform to normal scores.");
        return;
      }
    }
    if (isSmooth() && isFarOff()) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} changes so little from row to row{each} that "
              + estimator.name()
              + " is far off, with or without a Theiler window; use the estimator auto, which thins the rows.");
    }
  }

  /** Some of a column's values, in ascending order. */
  private static double[] probe(Series column) {
    int n = column.values.length;
    return IntStream.range(0, Math.min(n, PROBES))
        .mapToDouble(i -> column.values[n <= PROBES ? i : (int) (i * 0.6180339887498949 % 1 * n)])
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /** Whether most values take up little of the range, or a fifth of many values are one. */
  private static boolean isSkewed(double[] sorted) {
    int pile = sorted.length / 5;
    return Spread.of(sorted).standardDeviation()
            > 1.25 * (Quantile.of(sorted, 0.75) - Quantile.of(sorted, 0.25))
        || (Arrays.stream(sorted).distinct().count() > FEW_VALUES / 2
            && IntStream.range(pile, sorted.length).anyMatch(i -> sorted[i] == sorted[i - pile]));
  }

  private boolean isSmooth() {
    Series x = columns.get(0);
    Series y = columns.get(columns.size() - 1);
    return new Memory(new Pairs(x, y, estimates.lags().get(lag)), x.values, y.values).bias(1) > 0.1;
  }

  /** The ceiling is what a column tells about itself. */
  private boolean isAtCeiling() {
    List<Integer> strong =
        IntStream.range(0, estimates.settings().size())
            .filter(s -> estimates.nats(s, lag) > WEAK)
            .boxed()
            .toList();
    for (int s : strong) {
      double ceiling = ceiling(s);
      if (ceiling - estimates.nats(s, lag) < Math.min(1.2, 0.3 * ceiling)) {
        return true;
      }
    }
    return false;
  }

  private double ceiling(int setting) {
    Integer k = estimates.setting(setting, lag).k();
    if (k != null) {
      int thinning = estimates.choice(lag).map(Estimates.Choice::thinning).orElse(1);
      // ψ(n) to 0.002 from n = 2 on. Commons Math would first load its tables, at every start.
      double n = (double) estimates.pairs(lag) / thinning - 0.5;
      return Math.log(n) + 1 / (24 * n * n) - Counts.digammas(k)[k];
    }
    if (selves == null) {
      selves =
          columns.stream()
              .map(
                  c ->
                      estimator.estimate(
                          Sample.ofPrepared(List.of(c)), List.of(0), run.withOwnWarnings()))
              .toList();
    }
    return selves.stream().mapToDouble(self -> self.nats(setting, 0)).min().orElseThrow();
  }

  /**
   * Whether a clear dependence has lost a fifth, or a tenth if it is strong, and more than chance
   * takes.
   */
  private boolean readsLow() {
    double nats = reference();
    double allowed = Math.max(Math.min(0.2 * nats, 0.04 + 0.1 * nats), chance());
    return nats > 2 * chance() && own().anyMatch(own -> own < nats - allowed);
  }

  private boolean isFarOff() {
    double nats = reference();
    double allowed = Math.max(0.04 + 0.1 * nats, 3 * chance());
    return own().anyMatch(own -> Math.abs(own - nats) > allowed);
  }

  /** The standard deviation of k-NN with k = 3 on independent pairs. */
  private double chance() {
    return 0.8 / Math.sqrt(estimates.pairs(lag));
  }

  private DoubleStream own() {
    return IntStream.range(0, estimates.settings().size()).mapToDouble(s -> estimates.nats(s, lag));
  }

  private double reference() {
    if (reference == null) {
      reference =
          new Auto().estimate(sample, List.of(estimates.lags().get(lag)), run.withOwnWarnings());
    }
    return reference.nats(0, 0);
  }
}
