package org.mutinfo.core.surrogate;

import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.estimator.Series;

/**
 * Cuts the last column into a few long stretches and joins them in another order. The cuts are at
 * nearly equal values, so the joints do not show and it keeps its memory as under a rotation.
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
    int[] cuts = {0, cut(ring, 1, random), cut(ring, 2, random), cut(ring, 3, random), n};
    int[] joined = new int[n];
    int filled = 0;
    for (int s : ORDERS[random.below(ORDERS.length)]) {
      System.arraycopy(ring, cuts[s], joined, filled, cuts[s + 1] - cuts[s]);
      filled += cuts[s + 1] - cuts[s];
    }
    return rotated(joined, random.below(n));
  }

  /** The place near a quarter of the ring whose value is most like that at its start. */
  private int cut(int[] ring, int quarter, RandomStream random) {
    int width = ring.length / 5 + 1;
    int from = Math.max(0, (int) ((long) quarter * ring.length / 4) - width / 2);
    int first = random.below(width);
    return IntStream.range(0, width)
        .map(i -> Math.min(ring.length - 1, from + (first + i) % width))
        .reduce((best, place) -> distance(ring, place) < distance(ring, best) ? place : best)
        .orElseThrow();
  }

  private double distance(int[] ring, int place) {
    return Math.abs(values[ring[place]] - values[ring[0]]);
  }
}
