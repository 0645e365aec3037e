package org.mutinfo.core.numeric.neighbour;

/**
 * Counts the points near a point of a tree in three spaces, in one pass. The axes form three runs,
 * each with a radius in the maximum norm: the shared ones, along which alone the tree is cut, then
 * the first and then the second further ones. The boundary is inside. One instance serves one
 * thread.
 */
public final class BoxCounts {
  private final KdTree tree;
  private final int sharedEnd;
  private final int firstEnd;
  private final int window;
  private final double[] centre;
  private final long[] masks = new long[6];
  private double sharedRadius;
  private double firstRadius;
  private double secondRadius;
  private int shared;
  private int first;
  private int second;

  /**
   * Counts with this many shared axes, at least one, and this many first ones.
   *
   * @param window points this close in time, or closer, are left out, as is the point itself
   */
  public BoxCounts(KdTree tree, int sharedAxes, int firstAxes, int window) {
    this.window = window;
    this.tree = tree;
    sharedEnd = sharedAxes;
    firstEnd = sharedAxes + firstAxes;
    centre = new double[tree.dimension];
  }

  /** Counts round the point in this slot. */
  public void count(int slot, double sharedRadius, double firstRadius, double secondRadius) {
    System.arraycopy(tree.coordinates, slot * centre.length, centre, 0, centre.length);
    this.sharedRadius = sharedRadius;
    this.firstRadius = firstRadius;
    this.secondRadius = secondRadius;
    shared = 0;
    first = 0;
    second = 0;
    visit(0, tree.leaves);
    tally(slot, -1);
    if (window > 0) {
      leaveOutWindow(slot, -1);
      leaveOutWindow(slot, 1);
    }
  }

  private void leaveOutWindow(int own, int step) {
    for (int point = tree.point(own) + step;
        point >= 0
            && point < tree.size()
            && Math.abs(tree.rows[tree.slots[point]] - tree.rows[own]) <= window;
        point += step) {
      tally(tree.slots[point], -1);
    }
  }

  /** The points within the radius along the shared axes. */
  public int shared() {
    return shared;
  }

  /** Those of the shared that are also within the radius along the first axes. */
  public int first() {
    return first;
  }

  /** Those of the shared that are also within the radius along the second axes. */
  public int second() {
    return second;
  }

  private void visit(int start, int end) {
    int from = start;
    int to = end;
    while (to - from > 1) {
      int middle = (from + to) >>> 1;
      double beyond = centre[tree.cutAxis[middle]] - tree.cut[middle];
      if (Math.abs(beyond) <= sharedRadius) {
        visit(from, middle);
        from = middle;
      } else {
        from = beyond < 0 ? from : middle;
        to = beyond < 0 ? middle : to;
      }
    }
    scan(from);
  }

  private void scan(int leaf) {
    tree.masks.bracket(leaf, centre, 0, sharedEnd, sharedRadius, masks, 0);
    if (masks[0] == 0) {
      return;
    }
    tree.masks.bracket(leaf, centre, sharedEnd, firstEnd, firstRadius, masks, 2);
    tree.masks.bracket(leaf, centre, firstEnd, centre.length, secondRadius, masks, 4);
    long doubtful = masks[0] & (~masks[1] | (masks[2] & ~masks[3]) | (masks[4] & ~masks[5]));
    long settled = masks[0] & ~doubtful;
    shared += Long.bitCount(settled);
    first += Long.bitCount(settled & masks[3]);
    second += Long.bitCount(settled & masks[5]);
    for (; doubtful != 0; doubtful &= doubtful - 1) {
      tally(leaf * KdTree.LEAF + Long.numberOfTrailingZeros(doubtful), 1);
    }
  }

  private void tally(int slot, int weight) {
    int inside = weight & inside(slot, 0, sharedEnd, sharedRadius);
    shared += inside;
    first += inside & inside(slot, sharedEnd, firstEnd, firstRadius);
    second += inside & inside(slot, firstEnd, centre.length, secondRadius);
  }

  /** All bits if the point is within the radius, else none; a branch could not be predicted. */
  private int inside(int slot, int from, int to, double radius) {
    long signs = 0;
    for (int axis = from; axis < to; axis++) {
      double distance = Math.abs(tree.coordinates[slot * centre.length + axis] - centre[axis]);
      signs |= Double.doubleToRawLongBits(radius - distance);
    }
    return (int) (~signs >> 63);
  }
}
