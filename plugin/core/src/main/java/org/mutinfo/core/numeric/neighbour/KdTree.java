package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;
import org.mutinfo.core.Run;

/**
 * Points in several dimensions, in the order of a {@link Halving} down to leaves of 64. A point is
 * known by its index as given, or by its slot in that order; searching in the order of the slots
 * keeps the memory warm. {@link Nearest} and {@link BoxCounts} search it, from any number of
 * threads.
 */
public final class KdTree {
  /** Points in a leaf: one for each bit of a mask. */
  static final int LEAF = Long.SIZE;

  /** The coordinates, by axis and then by slot. */
  final double[][] axes;

  final LeafMasks[] masks;

  /** The row of the point in each slot. */
  final int[] rows;

  final Halving halving;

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
  KdTree(double[][] axes, int cutAxes, int[] rows, Run run) {
    halving = new Halving(Arrays.copyOf(axes, cutAxes), LEAF, run);
    int[] points = halving.points;
    this.rows = new int[rows.length];
    Arrays.setAll(this.rows, slot -> rows[points[slot]]);
    this.axes = new double[axes.length][rows.length];
    masks = new LeafMasks[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      run.checkCancelled();
      double[] values = axes[axis];
      double[] ordered = this.axes[axis];
      for (int slot = 0; slot < points.length; slot++) {
        ordered[slot] = values[points[slot]];
      }
      masks[axis] = new LeafMasks(ordered);
    }
  }

  /** What a tree needs for each point, beside the arrays that it is built from. */
  public static int bytesPerPoint(int dimension) {
    return 16 + 17 * dimension;
  }

  /** The number of points. */
  public int size() {
    return rows.length;
  }

  /** The index, as given, of the point in this slot. */
  public int point(int slot) {
    return halving.points[slot];
  }

  /**
   * The distance of two slots in the maximum norm, over the axes {@code from} to before {@code to}.
   */
  public double distance(int slot, int other, int from, int to) {
    double largest = 0;
    for (int axis = from; axis < to; axis++) {
      largest = Math.max(largest, Math.abs(axes[axis][slot] - axes[axis][other]));
    }
    return largest;
  }
}
