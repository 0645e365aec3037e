package org.mutinfo.core.numeric.neighbour;

import org.mutinfo.core.Run;

/**
 * Tells which points of a leaf lie in an interval, all 64 at once. Each axis of a leaf is cut into
 * cells, and a table holds the points below each cell as the bits of a mask. Only the few points in
 * the cells of an interval's ends stay in doubt, and the caller settles those by their distances.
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

  private final int dimension;

  /** For each leaf and axis the lowest coordinate, and the steps to a unit. */
  private final double[] frames;

  private final long[] below;

  LeafMasks(double[] coordinates, int dimension, Run run) {
    this.dimension = dimension;
    int size = coordinates.length / dimension;
    int leaves = (size + KdTree.LEAF - 1) / KdTree.LEAF;
    frames = new double[2 * leaves * dimension];
    below = new long[leaves * dimension * TABLE];
    double largest = 1e-280;
    for (double coordinate : coordinates) {
      largest = Math.abs(coordinate) > largest ? Math.abs(coordinate) : largest;
    }
    double finest = 1 / (32 * Math.ulp(largest));
    for (int leaf = 0; leaf < leaves; leaf++) {
      run.checkCancelledAt(leaf * KdTree.LEAF);
      int count = Math.min(KdTree.LEAF, size - leaf * KdTree.LEAF);
      for (int axis = 0; axis < dimension; axis++) {
        int first = leaf * KdTree.LEAF * dimension + axis;
        tabulate(leaf * dimension + axis, coordinates, first, count, finest);
      }
    }
  }

  private void tabulate(int table, double[] coordinates, int first, int count, double finest) {
    double low = coordinates[first];
    double high = low;
    for (int i = 1; i < count; i++) {
      double value = coordinates[first + i * dimension];
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    double scale = Math.min(finest, SPAN / Math.abs(high - low));
    frames[2 * table] = low;
    frames[2 * table + 1] = scale;
    int start = table * TABLE;
    for (int i = 0; i < count; i++) {
      int step = (int) ((coordinates[first + i * dimension] - low) * scale + FIRST);
      below[start + (step >> STEP_BITS) + 1] |= 1L << i;
    }
    long all = 0;
    for (int cell = start; cell < start + TABLE; cell++) {
      all |= below[cell];
      below[cell] = all;
    }
  }

  /** The points of a leaf that may lie within the radius of the centre along every axis. */
  long possible(int leaf, double[] centre, double radius) {
    long possible = -1;
    for (int axis = 0, table = leaf * dimension; axis < dimension; axis++, table++) {
      double scale = frames[2 * table + 1];
      double middle = (centre[axis] - frames[2 * table]) * scale + FIRST;
      possible &=
          atMost(table, step(middle + radius * scale))
              & ~surelyBelow(table, step(middle - radius * scale));
    }
    return possible;
  }

  /**
   * Puts two masks at {@code masks[at]} and after it: the points that may lie within the radius
   * along the axes {@code from} to before {@code to}, and those that surely do.
   */
  void bracket(int leaf, double[] centre, int from, int to, double radius, long[] masks, int at) {
    long possible = -1;
    long sure = -1;
    for (int axis = from, table = leaf * dimension + from; axis < to; axis++, table++) {
      double scale = frames[2 * table + 1];
      double middle = (centre[axis] - frames[2 * table]) * scale + FIRST;
      int upper = step(middle + radius * scale);
      int lower = step(middle - radius * scale);
      possible &= atMost(table, upper) & ~surelyBelow(table, lower);
      sure &= surelyBelow(table, upper) & ~atMost(table, lower);
    }
    masks[at] = possible;
    masks[at + 1] = sure;
  }

  private static int step(double position) {
    return Math.max(CELL, Math.min(LAST, (int) position));
  }

  private long atMost(int table, int step) {
    return below[table * TABLE + ((step + 1) >> STEP_BITS) + 1];
  }

  private long surelyBelow(int table, int step) {
    return below[table * TABLE + ((step - 1) >> STEP_BITS)];
  }
}
