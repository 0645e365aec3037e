package org.mutinfo.core.surrogate;

import java.util.Arrays;
import java.util.List;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.estimator.Series;

/**
 * Cuts the last column into a few long stretches and joins them in another order, which keeps its
 * memory nearly as a rotation does.
 *
 * <p>It serves tests of many lags at once. There, L of the n rotations only move a true coupling to
 * another of the L lags, so among rotations no p could fall below L/n.
 */
final class Splices extends Reordering {
  /** The orders of four stretches, round a circle, in which no more than two stay together. */
  private static final int[][] ORDERS = {
    {0, 1, 3, 2}, {0, 2, 1, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {0, 3, 2, 1}
  };

  Splices(List<Series> columns) {
    super(columns);
  }

  @Override
  int[] order(int index, RandomStream random) {
    int n = rows.length;
    if (n == 0) {
      return rows;
    }
    int[] ring = rotated(rows, random.below(n));
    int[] cuts = {0, n / 4 + play(random), n / 2 + play(random), n - n / 4 + play(random), n};
    int[] joined =
        Arrays.stream(ORDERS[random.below(ORDERS.length)])
            .flatMap(s -> Arrays.stream(ring, cuts[s], cuts[s + 1]))
            .toArray();
    return rotated(joined, random.below(n));
  }

  /** Stretches of equal length would move by equal amounts, and so fall into line together. */
  private int play(RandomStream random) {
    return random.below(rows.length / 8 + 1) - rows.length / 16;
  }
}
