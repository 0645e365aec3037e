package org.mutinfo.core.embedding;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Quantile;

/** Finds the largest value of a curve, and judges whether it is more than chance and has a side. */
final class PeakSearch {
  /** The share of curves without any dependence that may pass for having a peak. */
  private static final double LEVEL = 0.01;

  /** Values are told apart at about three standard deviations, of either kind of chance. */
  private static final double APART = 3;

  /** What kinds of dependence other than the linear add by chance, in units of memory / pairs. */
  private static final double SHAPES = 4;

  /** Separate peaks count as equally high within this share: bias grows as the pairs get fewer. */
  private static final double REPEAT = 0.1;

  private final LagCurve curve;
  private final int top;

  /** The lower quartile: the estimator's bias, where there is no dependence. */
  private final double base;

  private PeakSearch(LagCurve curve) {
    this.curve = curve;
    top = highest(0, curve.size() - 1);
    base = Quantile.of(indices().mapToDouble(curve::nats).sorted().toArray(), 0.25);
  }

  static Delay find(LagCurve curve) {
    return curve.size() < 3 ? Delay.none(Delay.Outcome.TOO_FEW) : new PeakSearch(curve).judge();
  }

  /**
   * Withdraws a peak that two unrelated series of this memory could show. A curve over few lags
   * cannot tell that by itself. Coarse bins judge it, since smooth series mislead finer ones.
   */
  static Delay doubt(Delay peak, int lags, RankCurves ranks, Run run) {
    if (peak.lag().isEmpty() || peak.outcome() == Delay.Outcome.TWO_SIDED) {
      return peak;
    }
    double memory = ranks.sharedMemory(run);
    double tries = StrictMath.log(Math.max(1, lags / memory) / LEVEL);
    LagCurve.Point coarse =
        ranks.estimate(List.of(peak.lag().getAsInt()), ranks.coarseBins(), run).get(0);
    return coarse.nats() > (tries + SHAPES) * memory / coarse.pairs()
        ? peak
        : Delay.none(Delay.Outcome.NO_PEAK);
  }

  private IntStream indices() {
    return IntStream.range(0, curve.size());
  }

  private int highest(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .reduce((a, b) -> curve.nats(b) > curve.nats(a) ? b : a)
        .orElseThrow();
  }

  private Delay judge() {
    double height = curve.nats(top) - base;
    double half = base + height / 2;
    double scatter = curve.scatter(top, 0, curve.size());
    // Chance makes bumps as wide as the series' memory, and as high as memory / pairs.
    double memory = (double) indices().filter(i -> curve.nats(i) >= half).count();
    double tries = StrictMath.log(curve.size() / memory / LEVEL);
    if (height <= (1 + Math.sqrt(2 * tries)) * scatter + tries * perPair(memory)) {
      return Delay.none(Delay.Outcome.NO_PEAK);
    }
    int width = edge(top, 1, half) - edge(top, -1, half) + 1;
    double margin = Math.min(height / 2, APART * (scatter + perPair(width)));
    double asHigh = curve.nats(top) - Math.max(margin, REPEAT * height);
    // A cycle repeats its peak, and which repeat is highest is chance.
    int nearest =
        indices()
            .filter(i -> curve.nats(i) >= asHigh)
            .reduce((a, b) -> Math.abs(curve.lag(b)) < Math.abs(curve.lag(a)) ? b : a)
            .orElseThrow();
    int from = edge(nearest, -1, half);
    int to = edge(nearest, 1, half);
    int peak = highest(from, to);
    return Delay.at(curve.lag(peak), side(peak, from, to, margin, asHigh));
  }

  /** Whether the peak, whose hump spans {@code from} to {@code to}, has a rival across lag 0. */
  private Delay.Outcome side(int peak, int from, int to, double margin, double asHigh) {
    IntPredicate across = i -> (long) curve.lag(i) * curve.lag(peak) <= 0;
    if (peak == 0 || peak == curve.size() - 1) {
      return Delay.Outcome.AT_THE_END;
    }
    if (IntStream.rangeClosed(from, to)
        .filter(across)
        .anyMatch(i -> curve.nats(i) >= curve.nats(peak) - margin)) {
      return Delay.Outcome.SIMULTANEOUS;
    }
    return indices().filter(across).anyMatch(i -> (i < from || i > to) && curve.nats(i) >= asHigh)
        ? Delay.Outcome.TWO_SIDED
        : Delay.Outcome.FOUND;
  }

  private double perPair(double rows) {
    return curve.pairs(top) > 0 ? rows / curve.pairs(top) : 0;
  }

  /** The last point at or above a level, on a walk from {@code start}. */
  private int edge(int start, int step, double level) {
    int i = start;
    while (i + step >= 0 && i + step < curve.size() && curve.nats(i + step) >= level) {
      i += step;
    }
    return i;
  }
}
