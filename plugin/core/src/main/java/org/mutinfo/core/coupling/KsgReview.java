package org.mutinfo.core.coupling;

import java.util.Arrays;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.numeric.neighbour.KdTree;
import org.mutinfo.core.numeric.neighbour.Nearest;

/** Warns where the points have put a {@link Ksg} estimate far off. */
final class KsgReview {
  private static final int PROBES = 256;

  /**
   * Neighbours within so many times k rows of the Theiler window are the same stretch of the
   * series.
   */
  private static final int SOON = 3;

  private final Cloud cloud;
  private final int k;
  private final int theiler;

  KsgReview(Cloud cloud, int k, int theiler) {
    this.cloud = cloud;
    this.k = k;
    this.theiler = theiler;
  }

  void warn(double nats, Run run) {
    if (cloud.size() < 5 * Math.pow(2, cloud.dimension())) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has too few rows for so many terms in some estimates ({}), which then read low; neighbours need about 5 × 2^terms rows, so use fewer terms, more rows or the estimator gaussian.");
      return;
    }
    if (isSlow(cloud.a) && isSlow(cloud.b) && shareCloseInTime(run) > 0.15) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} changes so little from row to row that some estimates ({}) mostly compare each row with the next, and can be far off; make its last value a condition and use normal scores, or keep only every so many rows.");
    } else if (nats > 1 && nats > Math.log((double) cloud.size() / k) - 1.2) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is so close to an exact dependence that some estimates ({}) are at the estimator's ceiling and only lower bounds; only more rows can raise them.");
    }
  }

  /** Whether some term mostly keeps its value from one point to the next. */
  private static boolean isSlow(double[][] terms) {
    return Arrays.stream(terms)
        .anyMatch(
            term -> {
              Regression step =
                  new Regression(
                      new double[][] {
                        Arrays.copyOf(term, term.length - 1),
                        Arrays.copyOfRange(term, 1, term.length)
                      });
              return step.left(1) > 2 * step.on(0, 1, 0).left(1);
            });
  }

  /** The share of the neighbours that are close in time, beyond chance. */
  private double shareCloseInTime(Run run) {
    KdTree tree = new KdTree(cloud.axes(), cloud.rows, run);
    Nearest nearest = new Nearest(tree, k, theiler);
    int probes = Math.min(PROBES, cloud.size());
    double soon = 0;
    for (int i = 0; i < probes; i++) {
      run.checkCancelled();
      int slot = (int) ((long) i * cloud.size() / probes);
      nearest.search(slot);
      for (int j = 0; j < k; j++) {
        int apart = cloud.rows[tree.point(slot)] - cloud.rows[tree.point(nearest.slot(j))];
        soon += Math.abs(apart) <= theiler + SOON * k ? 1.0 / k : 0;
      }
    }
    return soon / probes - 2.0 * SOON * k / cloud.size();
  }
}
