package org.mutinfo.core.numeric.neighbour;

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

  private final KdTree tree;
  private final int window;
  private final Norm norm;
  private final double least;
  private final double margin;
  private final double[] centre;

  /** The neighbours so far, as a heap with the furthest on top. */
  private final double[] distances;

  private final int[] slots;
  private int own;
  private double typical = Double.POSITIVE_INFINITY;

  /**
   * A search for k neighbours in the maximum norm.
   *
   * @param window points this close in time, or closer, are no neighbours
   */
  public Nearest(KdTree tree, int k, int window) {
    this(tree, k, window, Norm.MAXIMUM, 0);
  }

  private Nearest(KdTree tree, int k, int window, Norm norm, double least) {
    this.tree = tree;
    this.window = window;
    this.norm = norm;
    this.least = least;
    margin = 1 + 2 / Math.sqrt(k) / tree.dimension;
    centre = new double[tree.dimension];
    distances = new double[k];
    slots = new int[k];
  }

  /**
   * A search for the one nearest neighbour at a distance above 0. Each copy of a point is visited.
   */
  public static Nearest distinct(KdTree tree, int window, Norm norm) {
    return new Nearest(tree, 1, window, norm, Double.MIN_VALUE);
  }

  /** Searches round the point in this slot, and tells whether it has k neighbours. */
  public boolean search(int slot) {
    own = slot;
    System.arraycopy(tree.coordinates, slot * centre.length, centre, 0, centre.length);
    double guess = margin * typical;
    if (!within(guess) && !within(margin * margin * guess) && !within(Double.POSITIVE_INFINITY)) {
      return false;
    }
    typical =
        typical > 3 * radius() || 3 * typical < radius()
            ? radius()
            : 0.75 * typical + 0.25 * radius();
    return true;
  }

  /** The distance of the furthest of the neighbours found. */
  public double radius() {
    return distances[0];
  }

  /**
   * The slot of one of the k neighbours found. The first is the furthest; the rest have no order.
   */
  public int slot(int index) {
    return slots[index];
  }

  /**
   * The furthest that the neighbours found lie along the axes {@code from} to before {@code to}.
   */
  public double extent(int from, int to) {
    double extent = 0;
    for (int slot : slots) {
      extent = Math.max(extent, tree.distance(own, slot, from, to));
    }
    return extent;
  }

  private boolean within(double radius) {
    for (int i = 0; i < slots.length; i++) {
      distances[i] = radius;
      slots[i] = -1;
    }
    visit(0, tree.leaves);
    return slots[0] >= 0;
  }

  private void visit(int first, int end) {
    int from = first;
    int to = end;
    while (to - from > 1) {
      int middle = (from + to) >>> 1;
      double beyond = centre[tree.cutAxis[middle]] - tree.cut[middle];
      if (Math.abs(beyond) <= distances[0]) {
        // The near side first, which may bring the radius in so far that the other is spared.
        visit(beyond < 0 ? from : middle, beyond < 0 ? middle : to);
        if (Math.abs(beyond) > distances[0]) {
          return;
        }
        beyond = beyond < 0 ? 1 : -1;
      }
      from = beyond < 0 ? from : middle;
      to = beyond < 0 ? middle : to;
    }
    scan(from);
  }

  private void scan(int leaf) {
    int row = tree.rows[own];
    for (long left = tree.masks.possible(leaf, centre, distances[0]); left != 0; left &= left - 1) {
      int slot = leaf * KdTree.LEAF + Long.numberOfTrailingZeros(left);
      double distance =
          norm == Norm.MAXIMUM ? tree.distance(own, slot, 0, centre.length) : euclidean(slot);
      if (distance <= distances[0]
          && distance >= least
          && Math.abs(tree.rows[slot] - row) > window
          && nearer(distance, slot, distances[0], slots[0])) {
        replaceFurthest(distance, slot);
      }
    }
  }

  private double euclidean(int slot) {
    double sum = 0;
    for (int axis = 0; axis < centre.length; axis++) {
      double difference = tree.coordinates[slot * centre.length + axis] - centre[axis];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /** An empty place, which has slot −1, comes after every point at its distance. */
  private boolean nearer(double distance, int slot, double otherDistance, int other) {
    return distance == otherDistance
        ? slot >= 0 && (other < 0 || tree.rows[slot] < tree.rows[other])
        : distance < otherDistance;
  }

  private void replaceFurthest(double distance, int slot) {
    int at = 0;
    for (int child = 1; child < slots.length; child = 2 * at + 1) {
      if (child + 1 < slots.length
          && nearer(distances[child], slots[child], distances[child + 1], slots[child + 1])) {
        child++;
      }
      if (!nearer(distance, slot, distances[child], slots[child])) {
        break;
      }
      distances[at] = distances[child];
      slots[at] = slots[child];
      at = child;
    }
    distances[at] = distance;
    slots[at] = slot;
  }
}
