package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;

/**
 * Points in several dimensions, in the order of a {@link Halving} down to leaves of 64. A point is
 * known by its index as given, or by its slot in the order of the leaves; searching in the order of
 * the slots keeps the memory warm. {@link Nearest} and {@link BoxCounts} search it, from any number
 * of threads.
 */
public final class KdTree {
  /** The most coordinates, over all points, that the arrays can index. */
  public static final int MOST_COORDINATES = 2_000_000_000;

  /** Points in a leaf: one for each bit of a mask. */
  static final int LEAF = Long.SIZE;

  final int dimension;
  final int leaves;

  /** By slot and then by axis. */
  final double[] coordinates;

  /** The row of the point in each slot. */
  final int[] rows;

  final double[] cut;
  final int[] cutAxis;
  final LeafMasks masks;

  /** The slot of each point. */
  final int[] slots;

  private final int[] points;

  /**
   * Builds the tree.
   *
   * @param axes finite coordinates, by axis and then by point
   * @param rows the time of each point, ascending, to which Theiler windows refer
   */
  public KdTree(double[][] axes, int[] rows, Run run) {
    this(axes, axes.length, rows, run);
  }

  /** A tree that is cut along the first {@code cutAxes} axes only. */
  public KdTree(double[][] axes, int cutAxes, int[] rows, Run run) {
    int size = rows.length;
    dimension = axes.length;
    Limits.within("Rows times terms", (long) size * dimension, 0, MOST_COORDINATES);
    Halving halving = new Halving(Arrays.copyOf(axes, cutAxes), LEAF, run);
    leaves = halving.cut.length;
    cut = halving.cut;
    cutAxis = halving.cutAxis;
    points = halving.points;
    this.rows = new int[size];
    slots = new int[size];
    coordinates = new double[size * dimension];
    for (int slot = 0; slot < size; slot++) {
      run.checkCancelledAt(slot);
      this.rows[slot] = rows[points[slot]];
      slots[points[slot]] = slot;
      for (int axis = 0; axis < dimension; axis++) {
        coordinates[slot * dimension + axis] = axes[axis][points[slot]];
      }
    }
    masks = new LeafMasks(coordinates, dimension, run);
  }

  /** What a tree needs for each point, beside the arrays that it is built from. */
  public static int bytesPerPoint(int dimension) {
    return 20 + 17 * dimension;
  }

  /** The number of points. */
  public int size() {
    return points.length;
  }

  /** The index, as given, of the point in this slot. */
  public int point(int slot) {
    return points[slot];
  }

  /**
   * The distance of two slots in the maximum norm, over the axes {@code from} to before {@code to}.
   */
  public double distance(int slot, int other, int from, int to) {
    double largest = 0;
    for (int axis = from; axis < to; axis++) {
      largest =
          Math.max(
              largest,
              Math.abs(
                  coordinates[slot * dimension + axis] - coordinates[other * dimension + axis]));
    }
    return largest;
  }
}
