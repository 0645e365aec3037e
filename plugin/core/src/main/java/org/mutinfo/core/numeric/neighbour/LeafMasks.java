package org.mutinfo.core.numeric.neighbour;

/**
 * Tells which points of a leaf lie in an interval of one axis, all 64 at once. The leaf's range is
 * cut into cells, and a table holds the points below each cell as the bits of a mask. Only the few
 * points in the cells of an interval's ends stay in doubt, and the caller settles those by their
 * distances.
 */
final class LeafMasks {
  /**
   * A cell has 256 steps. Rounding moves an end by less than a step, which the look-ups allow for.
   */
  private static final int STEP_BITS = 8;

  private static final int CELL = 1 << STEP_BITS;
  private static final int TABLE = 65;

  /** The points fill cells 2 to 62, so that an end beyond them leaves none in doubt. */
  private static final int FIRST = 2 * CELL;

  private static final int SPAN = 60 * CELL;
  private static final int LAST = (TABLE - 1) * CELL - 2;

  /** For each leaf the lowest coordinate, and the steps to a unit. */
  private final double[] frames;

  private final long[] below;

  LeafMasks(double[] values) {
    int leaves = (values.length + KdTree.LEAF - 1) / KdTree.LEAF;
    frames = new double[2 * leaves];
    below = new long[leaves * TABLE];
    for (int leaf = 0; leaf < leaves; leaf++) {
      tabulate(leaf, values, leaf * KdTree.LEAF, Math.min(values.length, (leaf + 1) * KdTree.LEAF));
    }
  }

  private void tabulate(int leaf, double[] values, int from, int to) {
    double low = values[from];
    double high = low;
    for (int slot = from; slot < to; slot++) {
      low = Math.min(low, values[slot]);
      high = Math.max(high, values[slot]);
    }
    double finest = 1 / (32 * Math.ulp(Math.max(1e-200, Math.max(-low, high))));
    double scale = Math.min(finest, SPAN / Math.abs(high - low));
    frames[2 * leaf] = low;
    frames[2 * leaf + 1] = scale;
    for (int slot = from; slot < to; slot++) {
      below[leaf * TABLE + (step(leaf, values[slot]) >> STEP_BITS) + 1] |= 1L << slot;
    }
    long all = 0;
    for (int cell = leaf * TABLE; cell < (leaf + 1) * TABLE; cell++) {
      all |= below[cell];
      below[cell] = all;
    }
  }

  /** Where a value lies in a leaf's range. */
  int step(int leaf, double value) {
    int step = (int) ((value - frames[2 * leaf]) * frames[2 * leaf + 1] + FIRST);
    return Math.max(CELL, Math.min(LAST, step));
  }

  /** The points that may lie from one step to another. */
  long between(int leaf, int lower, int upper) {
    return atMost(leaf, upper) & ~surelyBelow(leaf, lower);
  }

  /** The points that surely lie between two steps. */
  long surelyBetween(int leaf, int lower, int upper) {
    return surelyBelow(leaf, upper) & ~atMost(leaf, lower);
  }

  /** All bits if a step of this leaf is longer than twice this length, else none. */
  long coarserThan(int leaf, double length) {
    return Double.doubleToRawLongBits(length * frames[2 * leaf + 1] - 0.5) >> 63;
  }

  private long atMost(int leaf, int step) {
    return below[leaf * TABLE + ((step + 1) >> STEP_BITS) + 1];
  }

  private long surelyBelow(int leaf, int step) {
    return below[leaf * TABLE + ((step - 1) >> STEP_BITS)];
  }
}
