package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;

/**
 * Finds the k nearest neighbours of a tree's points outside a Theiler window. Of two at the same
 * distance, the earlier row is the nearer. The radius is guessed from the searches before; a wrong
 * guess costs only time. One instance serves one thread.
 */
public final class Nearest {
  /** How a distance is measured. */
  public enum Norm {
    /** The largest difference along an axis. */
    MAXIMUM,
    /** The root of the summed squares of the differences. */
    EUCLIDEAN
  }

  private static final double FAR = Double.POSITIVE_INFINITY;

  /** The coming slots for which a hint is kept. */
  private static final int HINTS = 1024;

  private final KdTree tree;
  private final Sieve sieve;
  private final int k;
  private final int window;
  private final Norm norm;
  private final boolean distinct;
  private final double margin;
  private final int[] slots;

  /** For a slot, the radius of the last search that came near it; the last entry takes the rest. */
  private final double[] hints = new double[HINTS + 1];

  private int own;
  private double radius;
  private boolean listed;

  /**
   * A search for k neighbours in the maximum norm.
   *
   * @param window points this close in time, or closer, are no neighbours
   */
  public Nearest(KdTree tree, int k, int window) {
    this(tree, k, window, Norm.MAXIMUM, false);
  }

  private Nearest(KdTree tree, int k, int window, Norm norm, boolean distinct) {
    this.tree = tree;
    this.k = k;
    this.window = window;
    this.norm = norm;
    this.distinct = distinct;
    sieve = new Sieve(tree);
    margin = Math.pow(1 + 3 / Math.sqrt(k), 1.0 / tree.axes.length);
    slots = new int[k];
  }

  /**
   * A search for the one nearest neighbour at a distance above 0. Each copy of a point is visited.
   */
  public static Nearest distinct(KdTree tree, int window, Norm norm) {
    return new Nearest(tree, 1, window, norm, true);
  }

  /** Searches round the point in this slot, and tells whether it has k neighbours. */
  public boolean search(int slot) {
    own = slot;
    listed = false;
    double hint = hints[slot % HINTS];
    hints[slot % HINTS] = 0;
    double guess = margin * (hint > 0 ? hint : radius);
    int plenty = 256 + 16 * k;
    // A miss that has seen k points knows a radius that is enough.
    if (!within(guess, plenty) && !within(Math.min(radius, margin * guess), plenty)) {
      double enough = Math.min(radius, amongAdjacentSlots());
      if (enough == FAR || !within(enough, Integer.MAX_VALUE)) {
        radius = 0;
        return false;
      }
    }
    for (int j = 0; j < sieve.found; j++) {
      int ahead = sieve.slots[j] - slot;
      int elsewhere =
          ((ahead - 1) | (HINTS - 1 - ahead) | -SortedAxis.sign(radius - sieve.distances[j])) >> 31;
      hints[(sieve.slots[j] & (HINTS - 1) & ~elsewhere) | (HINTS & elsewhere)] = radius;
    }
    return true;
  }

  /** The distance of the furthest of the neighbours found. */
  public double radius() {
    return radius;
  }

  /**
   * The slot of one of the k neighbours found. The first is the furthest; the rest have no order.
   */
  public int slot(int index) {
    if (!listed) {
      list();
    }
    return slots[index];
  }

  /**
   * The furthest that the neighbours found lie along the axes {@code from} to before {@code to}.
   */
  public double extent(int from, int to) {
    double extent = 0;
    for (int i = 0; i < k; i++) {
      extent = Math.max(extent, tree.distance(own, slot(i), from, to));
    }
    return extent;
  }

  private boolean within(double reach, int most) {
    sieve.start(own, reach, tree.axes.length);
    int points = sieve.points();
    if (points <= k || points > most) {
      radius = FAR;
      return false;
    }
    sieve.unpack(points);
    radius = kthDistance();
    return radius <= reach;
  }

  /** The k-th distance within the point's own leaf, or the least run of leaves that has one. */
  private double amongAdjacentSlots() {
    for (long width = KdTree.LEAF; ; width *= 2) {
      long from = own / width * width;
      sieve.take(own, (int) from, (int) Math.min(tree.size(), from + width));
      double kth = kthDistance();
      if (kth < FAR || width >= tree.size()) {
        return kth;
      }
    }
  }

  private double kthDistance() {
    if (norm == Norm.MAXIMUM) {
      sieve.measure();
    } else {
      sieve.measureEuclidean();
    }
    double[] distances = sieve.distances;
    int row = tree.rows[own];
    for (int j = 0; j < sieve.found; j++) {
      long bits = Double.doubleToRawLongBits(distances[j]);
      long barred = (Math.abs(tree.rows[sieve.slots[j]] - row) - window - 1L) >> 63;
      barred |= distinct ? (bits - 1) >> 63 : 0;
      distances[j] =
          Double.longBitsToDouble((bits & ~barred) | (Double.doubleToRawLongBits(FAR) & barred));
    }
    return sieve.found < k ? FAR : Smallest.kth(distances, sieve.found, k);
  }

  private void list() {
    int free = k;
    int tied = 0;
    for (int j = 0; j < sieve.found; j++) {
      if (sieve.distances[j] < radius) {
        slots[--free] = sieve.slots[j];
      } else if (sieve.distances[j] == radius) {
        sieve.slots[tied++] = sieve.slots[j];
      }
    }
    // Rows ascend with the points' indices, so of the tied the smallest indices are taken.
    long[] byPoint = new long[tied];
    Arrays.setAll(byPoint, j -> (long) tree.point(sieve.slots[j]) << 32 | sieve.slots[j]);
    Arrays.sort(byPoint);
    for (int i = 0; i < free; i++) {
      slots[free - 1 - i] = (int) byPoint[i];
    }
    listed = true;
  }
}
