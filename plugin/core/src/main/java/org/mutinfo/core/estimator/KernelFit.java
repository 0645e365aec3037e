package org.mutinfo.core.estimator;

import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** Warnings for bandwidths that do not fit a series, where the formula misleads. */
final class KernelFit {
  /** Kernels this many bandwidths apart no longer sum to a smooth density. */
  private static final double SEPARATE = 2;

  private static final double NOTABLE_SHARE = 0.1;
  private static final int PROBES = 64;

  private KernelFit() {}

  static void check(Worksheet.Both<Ranking> ranks, double h1, double h2, Run run) {
    if (isSqueezed(ranks.x(), h2) || isSqueezed(ranks.y(), h2)) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has nearly all values within one bandwidth, so outliers or one repeated value hide the dependence; use normal scores or the estimator auto.");
    }
    if (isSparse(ranks.x(), h2) || isSparse(ranks.y(), h2)) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has many points alone within the bandwidth, which raises the estimate for independent data too; choose a wider one.");
    }
    // With equal widths, the spikes' heights cancel between the joint and the marginal densities.
    double narrower = Math.min(h1, h2);
    if (h1 != h2 && (isSpiky(ranks.x(), narrower) || isSpiky(ranks.y(), narrower))) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is rounded more coarsely than the bandwidth, or piled on one value, which shifts the estimate by up to 2 ln(h1/h2) nats; choose h2 = h1 (as in C4), normal scores or the estimator auto.");
    }
  }

  /** Whether the central 95% of the values lie within h, and not because h is very wide. */
  private static boolean isSqueezed(Ranking ranking, double h) {
    return ranking.quantile(0.975) - ranking.quantile(0.025) < Math.min(h, 1);
  }

  /**
   * Whether a quarter of the values are so thinly spread that a pair of them expects no company.
   */
  private static boolean isSparse(Ranking ranking, double h) {
    double[] z = ranking.z;
    int company = (int) Math.sqrt(z.length);
    int probes = Math.min(z.length, PROBES);
    int alone = 0;
    for (int probe = 0; probe < probes; probe++) {
      int from = (int) ((long) probe * (z.length - company) / probes);
      alone += z[from + company] - z[from] > 2 * h ? 1 : 0;
    }
    return 4 * alone > probes;
  }

  /** Whether many values repeat one that outnumbers all others near it: a step, or a floor. */
  private static boolean isSpiky(Ranking ranking, double h) {
    double[] z = ranking.z;
    int repeats = 0;
    int nearFrom = 0;
    int nearTo = 0;
    for (int end = 1, start = 0; end <= z.length; end++) {
      if (end < z.length && z[end] == z[start]) {
        continue;
      }
      int equal = end - start;
      if (equal > 1) {
        while (z[start] - z[nearFrom] > SEPARATE * h) {
          nearFrom++;
        }
        while (nearTo < z.length && z[nearTo] - z[start] <= SEPARATE * h) {
          nearTo++;
        }
        repeats += 2 * equal > nearTo - nearFrom ? equal - 1 : 0;
      }
      start = end;
    }
    return repeats > NOTABLE_SHARE * z.length;
  }
}
