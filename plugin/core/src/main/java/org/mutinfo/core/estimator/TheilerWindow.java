package org.mutinfo.core.estimator;

/** The pairs at one lag that lie too close in time to count as a point's neighbours. */
final class TheilerWindow {
  private final Pairs pairs;
  final int width;

  /** The two coordinates in time order; needed only by a window above 0. */
  private final Worksheet.Both<double[]> z;

  /** The number of complete pairs before each row; empty for a window of 0. */
  private final int[] before;

  TheilerWindow(Pairs pairs, int width, Worksheet.Both<double[]> z) {
    this.z = z;
    this.pairs = pairs;
    this.width = width;
    before = new int[width == 0 ? 0 : pairs.to + 1];
    for (int t = 1; t < before.length; t++) {
      before[t] = before[t - 1] + (pairs.has(t - 1) ? 1 : 0);
    }
  }

  private int eligible(int t) {
    int inside = before[Math.min(pairs.to, t + width + 1)] - before[Math.max(0, t - width)];
    return pairs.count() - inside;
  }

  /** The largest k for which every point has k neighbours. */
  int fewestEligible() {
    int fewest = pairs.count() - 1;
    for (int t = pairs.from; width > 0 && t < pairs.to; t++) {
      fewest = pairs.has(t) ? Math.min(fewest, eligible(t)) : fewest;
    }
    return fewest;
  }

  /** The mean of ψ(1 + eligible points), which takes the place of ψ(m). */
  double meanDigamma(double[] psi) {
    double shortfall = 0;
    for (int t = pairs.from; width > 0 && t < pairs.to; t++) {
      shortfall += pairs.has(t) ? psi[pairs.count()] - psi[1 + eligible(t)] : 0;
    }
    return psi[pairs.count()] - shortfall / pairs.count();
  }

  int countCloserInX(int t, double distance) {
    return countCloser(z.x(), 0, t, distance);
  }

  int countCloserInY(int t, double distance) {
    return countCloser(z.y(), pairs.lag, t, distance);
  }

  /**
   * The number of other pairs in the window round row t that are strictly closer than the distance
   * in one coordinate, whose value for the pair at row t is {@code z[t - shift]}.
   */
  private int countCloser(double[] axis, int shift, int t, double distance) {
    int count = 0;
    for (int s = Math.max(pairs.from, t - width); s < Math.min(pairs.to, t + width + 1); s++) {
      count +=
          s != t && pairs.has(s) && Math.abs(axis[s - shift] - axis[t - shift]) < distance ? 1 : 0;
    }
    return count;
  }
}
