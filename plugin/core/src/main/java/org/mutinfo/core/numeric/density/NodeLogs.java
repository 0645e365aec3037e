package org.mutinfo.core.numeric.density;

/**
 * Σ_i ln S(p_i) from the masses that cubic B-splines have put on a grid, without a second visit to
 * the points: ln S is smooth where they lie, so the masses can stand for them.
 */
final class NodeLogs {
  /** The empty nodes that the masses need on every side. */
  static final int MARGIN = Filter.SHARPEN.reach;

  private static final int MANTISSA_BITS = 23;
  private static final int BETWEEN_LEVELS = 13;
  private static final int LEVELS = 1 << (MANTISSA_BITS - BETWEEN_LEVELS);
  private static final double LN_2 = StrictMath.log(2);

  /** ln from 1 to 2. Interpolating errs by 1e-7, as a float does, and is five times as fast. */
  private static final double[] LOG = new double[LEVELS + 1];

  static {
    for (int level = 0; level <= LEVELS; level++) {
      LOG[level] = StrictMath.log1p((double) level / LEVELS);
    }
  }

  private NodeLogs() {}

  /**
   * The sum.
   *
   * @param kernel turns the masses into S at the nodes
   * @param steps as for {@link Filter#apply}
   */
  static double sum(double[] masses, Filter kernel, int... steps) {
    float[] grid = Filter.floats(masses);
    float[] sums = kernel.apply(grid, steps);
    float[] weights = Filter.SHARPEN.apply(grid, steps);
    double total = 0;
    for (int node = 0; node < grid.length; node++) {
      total += weights[node] * log(sums[node]);
    }
    return total;
  }

  /** Finite also where there is no point, and S is 0 or rounding has left it below. */
  private static double log(float value) {
    int bits = Float.floatToRawIntBits(value);
    int level = (bits >> BETWEEN_LEVELS) & (LEVELS - 1);
    double share = (bits & ((1 << BETWEEN_LEVELS) - 1)) * (1.0 / (1 << BETWEEN_LEVELS));
    return ((bits >> MANTISSA_BITS) - Float.MAX_EXPONENT) * LN_2
        + (LOG[level] + share * (LOG[level + 1] - LOG[level]));
  }
}
