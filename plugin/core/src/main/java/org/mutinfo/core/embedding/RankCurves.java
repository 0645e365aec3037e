package org.mutinfo.core.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.BSpline;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Setting;
import org.mutinfo.core.numeric.RadixSort;

/**
 * Curves from B-splines on ranks. A curve's shape needs an estimator that is smooth from lag to
 * lag, more than one without bias; and ranks care nothing for skew or outliers.
 */
final class RankCurves {
  /** The text of the {@code estimator} column. */
  static final String ESTIMATOR = "bspline";

  private static final int COARSE_BINS = 16;
  private static final int FEWEST_BINS = 6;
  private static final int MOST_BINS = 96;

  /** How fast the bins grow with the information: its detail is about exp(−I) wide. */
  private static final double SHARPENING = 2.5;

  private final double[] x;
  private final double[] y;
  private final Sample sample;

  /** The smaller of the columns' numbers of finite values. */
  final int count;

  RankCurves(double[] values, double @Nullable [] second, Run run) {
    x = ranks(values, run);
    y = second == null ? x : ranks(second, run);
    sample = second == null ? Sample.of(x) : Sample.of(x, y);
    count = Math.min(finite(x), finite(y));
  }

  private static int finite(double[] values) {
    return (int) Arrays.stream(values).filter(Double::isFinite).count();
  }

  /** Equal values share their mean rank. Ranks have the mean 0, and lie within ±½. */
  private static double[] ranks(double[] values, Run run) {
    Limits.memory(values.length, 5 * Double.BYTES);
    int n = finite(values);
    int[] order = RadixSort.order(values, n, run);
    double[] ranks = new double[values.length];
    Arrays.fill(ranks, Double.NaN);
    for (int from = 0, to = 0; from < n; from = to) {
      while (to < n && values[order[to]] == values[order[from]]) {
        to++;
      }
      for (int r = from; r < to; r++) {
        ranks[order[r]] = ((double) from + to - n) / (2.0 * n);
      }
    }
    return ranks;
  }

  boolean isConstant() {
    return count > 1
        && Stream.of(x, y).anyMatch(ranks -> Arrays.stream(ranks).noneMatch(rank -> rank > 0));
  }

  /** The bins for a first look. */
  int coarseBins() {
    return (int) Math.max(FEWEST_BINS, Math.min(COARSE_BINS, Math.sqrt(count) / 2));
  }

  /** The bins that resolve a dependence which reads this much at first look. */
  int binsFor(double nats) {
    double most = Math.min(MOST_BINS, 1.3 * Math.sqrt(count));
    double wanted = Math.min(most, coarseBins() * StrictMath.exp(SHARPENING * nats));
    return Math.max(coarseBins(), 8 * (int) (wanted / 8 + 0.5));
  }

  /** A little more than independent values read. */
  double bias(int bins) {
    return bins * bins / (8.0 * count);
  }

  /** The label is the same for every series, so that their delays can be aggregated. */
  static Setting setting(int bins) {
    return new Setting("b=auto;ranks", bins, null, null, null);
  }

  static Estimator estimator(int bins) {
    return new BSpline(List.of(bins), BSpline.DEFAULT_ORDER);
  }

  List<LagCurve.Point> estimate(List<Integer> lags, int bins, Run run) {
    // Its warnings would speak of bins and lags that the user has not chosen.
    Estimates estimates = estimator(bins).estimate(sample, lags, run.withOwnWarnings());
    List<LagCurve.Point> points = new ArrayList<>();
    for (int i = 0; i < lags.size(); i++) {
      double nats = estimates.nats(0, i);
      double variance = (LagCurve.squaredCorrelation(nats) / 4 + bias(bins)) / estimates.pairs(i);
      points.add(new LagCurve.Point(lags.get(i), nats, estimates.pairs(i), Math.sqrt(variance)));
    }
    return points;
  }

  /** The ranks under a threefold moving average, which removes any cycle up to that length. */
  RankCurves averaged(int rows, Run run) {
    return new RankCurves(means(means(means(x, rows), rows), rows), null, run);
  }

  private static double[] means(double[] values, int rows) {
    double[] means = new double[values.length];
    double sum = 0;
    int seen = 0;
    for (int t = 0; t < values.length; t++) {
      if (Double.isFinite(values[t])) {
        sum += values[t];
        seen++;
      }
      if (t >= rows && Double.isFinite(values[t - rows])) {
        sum -= values[t - rows];
        seen--;
      }
      means[t] = t >= rows - 1 && 2 * seen > rows ? sum / seen : Double.NaN;
    }
    return means;
  }

  /** Spearman's correlation at a lag. */
  double correlation(int lag) {
    return correlationWith(t -> t >= lag ? y[t - lag] : Double.NaN);
  }

  /** Spearman's correlation with time. */
  double trend() {
    double middle =
        IntStream.range(0, x.length).filter(t -> Double.isFinite(x[t])).average().orElse(0);
    return correlationWith(t -> t - middle);
  }

  private double correlationWith(IntToDoubleFunction centred) {
    double products = 0;
    double own = 0;
    double others = 0;
    for (int t = 0; t < x.length; t++) {
      double other = centred.applyAsDouble(t);
      if (Double.isFinite(x[t] + other)) {
        products += x[t] * other;
        own += x[t] * x[t];
        others += other * other;
      }
    }
    return products / Math.sqrt(own * others);
  }

  /**
   * Bartlett's Σ ρx·ρy: how many pairs count as one. It ends with the first cycle, or two steady
   * oscillations could never be told from chance.
   */
  double sharedMemory(Run run) {
    int most = count / 4;
    double[] first = Autocorrelation.products(x, x, most, run);
    double[] second = Autocorrelation.products(y, y, most, run);
    double sum = 1;
    for (int lag = 1, end = most; lag <= end; lag++) {
      double a = first[most + lag] / first[most];
      double b = second[most + lag] / second[most];
      sum += 2 * a * b;
      end = a <= 0 || b <= 0 ? Math.min(end, 4 * lag) : end;
    }
    return Math.max(1, sum);
  }

  /** The lag of either sign, up to {@code most}, at which the ranks correlate most. */
  int mostCorrelated(int most, Run run) {
    double[] sums = Autocorrelation.products(x, y, most, run);
    return IntStream.rangeClosed(-most, most)
        .reduce((a, b) -> Math.abs(sums[b + most]) > Math.abs(sums[a + most]) ? b : a)
        .orElseThrow();
  }
}
