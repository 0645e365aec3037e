package org.mutinfo.core.estimator;

import static org.apache.commons.math3.special.Gamma.logGamma;

import org.mutinfo.core.Run;

/**
 * Knuth, "Optimal data-based binning for histograms" (2006). With c_i values in bin i, ln p(b) =
 * n·ln b + ln Γ(b/2) − b·ln Γ(1/2) − ln Γ(n + b/2) + Σ ln Γ(c_i + 1/2). It has many local maxima,
 * so every b is tried.
 */
final class KnuthPosterior {
  private static final int MOST_BINS = 1000;

  /** A maximum this near the end of the search suggests that the posterior is still rising. */
  private static final double NEAR_THE_END = 0.9;

  private final Series series;
  private final int[] rows;
  private final double[] logGammaOfCount;

  private KnuthPosterior(Series series, Run run) {
    this.series = series;
    rows = series.ranking(run).rows;
    logGammaOfCount = new double[Math.min(rows.length + 1, 1 << 12)];
    for (int c = 0; c < logGammaOfCount.length; c++) {
      logGammaOfCount[c] = logGamma(c + 0.5);
    }
  }

  static int mostProbableBins(Series series, Run run) {
    KnuthPosterior posterior = new KnuthPosterior(series, run);
    int most = Math.min(MOST_BINS, series.count());
    int best = 2;
    double highest = Double.NEGATIVE_INFINITY;
    for (int b = 2; b <= most; b++) {
      run.checkCancelled();
      double logP = posterior.logProbability(b);
      if (logP > highest) {
        highest = logP;
        best = b;
      }
    }
    if (best > NEAR_THE_END * most) {
      series
          .about(run)
          .warn(
              "{column} gives Knuth's rule no clear maximum{each}, as rounded data does; choose another rule.");
    }
    return best;
  }

  private double logProbability(int b) {
    int n = rows.length;
    EqualSteps steps = new EqualSteps(series, b);
    double logP = n * Math.log(b) + logGamma(b / 2.0) - b * logGamma(0.5) - logGamma(n + b / 2.0);
    for (int bin = 0, start = 0; bin < b; bin++) {
      int end = firstAbove(steps, bin, start);
      int count = end - start;
      logP += count < logGammaOfCount.length ? logGammaOfCount[count] : logGamma(count + 0.5);
      start = end;
    }
    return logP;
  }

  private int firstAbove(EqualSteps steps, int bin, int from) {
    int low = from;
    int high = rows.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.step(series.values[rows[middle]]) <= bin) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
