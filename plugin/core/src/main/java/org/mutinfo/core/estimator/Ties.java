package org.mutinfo.core.estimator;

import java.util.Arrays;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.RadixSort;

/** The two ways in which repeated values are told apart. A series without ties is left alone. */
final class Ties {
  private static final double JITTER = 1e-10;

  private Ties() {}

  /** Equal values in a seeded random order. Time order would invent dependence. */
  static Ranking shuffled(Series series, Run run) {
    Ranking ranking = series.ranking(run);
    if (!ranking.hasTies()) {
      return ranking;
    }
    int[] rows = ranking.rows.clone();
    RandomStream random = series.random("tie order");
    for (int start = 0, end; start < rows.length; start = end) {
      run.checkCancelledAt(start);
      end = ranking.endOfTie(series, start);
      random.shuffle(rows, start, end);
    }
    return new Ranking(rows, ranking.z);
  }

  /**
   * The standardized values with seeded Gaussian jitter of 1e-10. Where a huge outlier has squeezed
   * the other values together so that this would drown them, theirs is smaller.
   */
  static Ranking jittered(Series series, Ranking ranking, Run run) {
    if (!ranking.hasTies()) {
      return ranking;
    }
    int n = ranking.size();
    double harmless = 1e-4 * typicalStep(ranking.z);
    RandomStream random = series.random("jitter");
    double[] moved = new double[n];
    for (int r = 0; r < n; r++) {
      run.checkCancelledAt(r);
      double representable = 1e-11 * Math.abs(ranking.z[r]);
      double size = Math.min(JITTER, Math.max(harmless, representable));
      moved[r] = ranking.z[r] + size * random.gaussian();
    }
    int[] order = RadixSort.order(moved, n, run);
    double[] z = new double[n];
    for (int r = 0; r < n; r++) {
      z[r] = moved[order[r]];
      order[r] = ranking.rows[order[r]];
    }
    return new Ranking(order, z);
  }

  /** The median step between distinct values, to within a factor of two. */
  private static double typicalStep(double[] sorted) {
    int[] byExponent = new int[2048];
    for (int r = 1; r < sorted.length; r++) {
      if (sorted[r] > sorted[r - 1]) {
        byExponent[Math.getExponent(sorted[r] - sorted[r - 1]) + 1023]++;
      }
    }
    int remaining = (Arrays.stream(byExponent).sum() + 1) / 2;
    int exponent = 0;
    while (remaining > byExponent[exponent]) {
      remaining -= byExponent[exponent++];
    }
    return Math.scalb(1.0, exponent - 1023);
  }
}
