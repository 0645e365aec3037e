package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;

/**
 * The points that may lie in a box round a point of a tree, as a list of leaves with a mask for
 * each. Every stage is one loop without a branch on the data: mispredicted branches, not
 * arithmetic, are what a small search costs. One instance serves one thread.
 */
final class Sieve {
  int count;
  int[] leaves = new int[64];
  long[] masks = new long[leaves.length];

  /** The points that {@link #unpack} found, and their distances once measured. */
  int found;

  int[] slots = new int[256];
  double[] distances = new double[slots.length];

  private final KdTree tree;
  private int[] queue = new int[leaves.length];
  private final double[] centre;
  private int own;

  Sieve(KdTree tree) {
    this.tree = tree;
    centre = new double[tree.axes.length];
  }

  /** Lists the leaves that no cut puts beyond the radius, and narrows them along the first axes. */
  void start(int slot, double radius, int axes) {
    own = slot;
    for (int axis = 0; axis < centre.length; axis++) {
      centre[axis] = tree.axes[axis][slot];
    }
    while (!descend(radius)) {
      queue = new int[2 * queue.length];
      leaves = new int[queue.length];
      masks = new long[queue.length];
    }
    for (int axis = 0; axis < axes; axis++) {
      narrow(axis, radius, axis == 0 ? -1 : 0);
    }
  }

  /** Goes down the tree breadth first, and tells whether the lists had room. */
  private boolean descend(double radius) {
    Halving cuts = tree.halving;
    int[] open = queue;
    int[] reached = leaves;
    open[0] = cuts.root;
    reached[0] = 0;
    int listed = cuts.root >>> 31;
    for (int head = 0, tail = 1 - listed; head < tail; head++) {
      if (tail + 2 >= open.length) {
        return false;
      }
      int cut = open[head];
      double beyond = centre[cuts.cutAxis[cut]] - cuts.cut[cut];
      int lower = cuts.halves[2 * cut];
      int take = 1 - SortedAxis.sign(radius - beyond);
      open[tail] = lower;
      reached[listed] = ~lower;
      tail += take & (~lower >>> 31);
      listed += take & (lower >>> 31);
      int upper = cuts.halves[2 * cut + 1];
      take = 1 - SortedAxis.sign(radius + beyond);
      open[tail] = upper;
      reached[listed] = ~upper;
      tail += take & (~upper >>> 31);
      listed += take & (upper >>> 31);
    }
    count = listed;
    return true;
  }

  /**
   * Clears the points beyond the radius, after setting those of {@code fresh}; drops empty leaves.
   */
  private void narrow(int axis, double radius, long fresh) {
    LeafMasks table = tree.masks[axis];
    double low = low(axis, radius);
    double high = high(axis, radius);
    int[] list = leaves;
    long[] bits = masks;
    int kept = 0;
    for (int i = 0, end = count; i < end; i++) {
      int leaf = list[i];
      long mask =
          (bits[i] | fresh) & table.between(leaf, table.step(leaf, low), table.step(leaf, high));
      list[kept] = leaf;
      bits[kept] = mask;
      kept += any(mask);
    }
    count = kept;
  }

  /**
   * For each listed leaf, keeps the points that may lie, and that surely lie, within the radius.
   */
  void bracket(int axis, double radius, long[] possible, long[] sure) {
    LeafMasks table = tree.masks[axis];
    double low = low(axis, radius);
    double high = high(axis, radius);
    // The ends were moved outwards, by no more than this. It counts only where steps are as fine.
    double slack = 2 * slack(axis, radius);
    for (int i = 0, end = count; i < end; i++) {
      int leaf = leaves[i];
      int lower = table.step(leaf, low);
      int upper = table.step(leaf, high);
      possible[i] &= table.between(leaf, lower, upper);
      sure[i] &= table.surelyBetween(leaf, lower, upper) & table.coarserThan(leaf, slack);
    }
  }

  private double low(int axis, double radius) {
    return centre[axis] - radius - slack(axis, radius);
  }

  private double high(int axis, double radius) {
    return centre[axis] + radius + slack(axis, radius);
  }

  /** More than rounding can put between a difference that equals the radius and the box's end. */
  private double slack(int axis, double radius) {
    return 0x1p-51 * (Math.abs(centre[axis]) + radius);
  }

  /** The number of points that the masks hold. */
  int points() {
    int points = 0;
    for (int i = 0; i < count; i++) {
      points += Long.bitCount(masks[i]);
    }
    return points;
  }

  /** Turns the masks, none of which is empty and which hold so many points, into slots. */
  void unpack(int points) {
    reserve(points);
    for (int i = 0, j = 0; j < points; j++) {
      long mask = masks[i];
      slots[j] = leaves[i] * KdTree.LEAF + Long.numberOfTrailingZeros(mask);
      mask &= mask - 1;
      masks[i] = mask;
      i += 1 - any(mask);
    }
  }

  /** Takes a run of slots in place of those of the masks. */
  void take(int slot, int from, int to) {
    own = slot;
    reserve(to - from);
    for (int j = 0; j < found; j++) {
      slots[j] = from + j;
    }
  }

  private void reserve(int points) {
    found = points;
    if (points > slots.length) {
      slots = new int[points + points / 2];
      distances = new double[slots.length];
    }
  }

  /** Measures the slots' distances in the maximum norm. */
  void measure() {
    for (int axis = 0; axis < centre.length; axis++) {
      double[] values = tree.axes[axis];
      double middle = values[own];
      long kept = axis == 0 ? 0 : -1;
      for (int j = 0, end = found; j < end; j++) {
        // The bits order as the numbers do, and Math.max would spend more time on NaN.
        long before = Double.doubleToRawLongBits(distances[j]) & kept;
        long gain = Double.doubleToRawLongBits(Math.abs(values[slots[j]] - middle)) - before;
        distances[j] = Double.longBitsToDouble(before + (gain & ~(gain >> 63)));
      }
    }
  }

  /** Measures the slots' Euclidean distances. */
  void measureEuclidean() {
    Arrays.fill(distances, 0, found, 0);
    for (double[] values : tree.axes) {
      for (int j = 0; j < found; j++) {
        double difference = values[slots[j]] - values[own];
        distances[j] += difference * difference;
      }
    }
    for (int j = 0; j < found; j++) {
      distances[j] = Math.sqrt(distances[j]);
    }
  }

  /** 1 if a bit is set, else 0. */
  static int any(long mask) {
    return (int) ((mask | -mask) >>> 63);
  }
}
