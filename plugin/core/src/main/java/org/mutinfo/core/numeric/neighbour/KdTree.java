package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;

/**
 * Points in several dimensions, halved again and again along their widest axis down to leaves of
 * 64. A point is known by its index as given, or by its slot in the order of the leaves; searching
 * in the order of the slots keeps the memory warm. {@link Nearest} and {@link BoxCounts} search it,
 * from any number of threads.
 */
public final class KdTree {
  /** The most coordinates, over all points, that the arrays can index. */
  public static final int MOST_COORDINATES = 2_000_000_000;

  /** Points in a leaf: one for each bit of a mask. */
  static final int LEAF = Long.SIZE;

  private static final int SAMPLE = 24;

  final int dimension;
  final int leaves;

  /** By slot and then by axis. */
  final double[] coordinates;

  /** The row of the point in each slot. */
  final int[] rows;

  /** The cut between leaves i − 1 and i: none before it lies above, and none after it below. */
  final double[] cut;

  final int[] cutAxis;
  final LeafMasks masks;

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
    leaves = (size + LEAF - 1) / LEAF;
    cut = new double[leaves];
    cutAxis = new int[leaves];
    points = new int[size];
    Arrays.setAll(points, point -> point);
    divide(axes, cutAxes, new double[size], 0, leaves, run);
    this.rows = new int[size];
    coordinates = new double[size * dimension];
    for (int slot = 0; slot < size; slot++) {
      run.checkCancelledAt(slot);
      this.rows[slot] = rows[points[slot]];
      for (int axis = 0; axis < dimension; axis++) {
        coordinates[slot * dimension + axis] = axes[axis][points[slot]];
      }
    }
    masks = new LeafMasks(coordinates, dimension, run);
  }

  /** What a tree needs for each point, beside the arrays that it is built from. */
  public static int bytesPerPoint(int dimension) {
    return 16 + 17 * dimension;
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

  private void divide(double[][] axes, int cutAxes, double[] keys, int from, int to, Run run) {
    if (to - from < 2) {
      return;
    }
    run.checkCancelled();
    int middle = (from + to) >>> 1;
    int start = from * LEAF;
    int end = Math.min(points.length, to * LEAF);
    cutAxis[middle] = widest(axes, cutAxes, start, end);
    double[] values = axes[cutAxis[middle]];
    for (int i = start; i < end; i++) {
      keys[i] = values[points[i]] + 0.0;
    }
    cut[middle] = select(keys, start, end, middle * LEAF);
    divide(axes, cutAxes, keys, from, middle, run);
    divide(axes, cutAxes, keys, middle, to, run);
  }

  /** Judged by the steps between a sample of the points, which one outlier does not dominate. */
  private int widest(double[][] axes, int cutAxes, int start, int end) {
    int stride = Math.max(1, (end - start) / (2 * SAMPLE));
    int half = (end - start) / 2;
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < cutAxes && cutAxes > 1; axis++) {
      double spread = 0;
      for (int i = start; i < start + half; i += stride) {
        spread += Math.abs(axes[axis][points[i]] - axes[axis][points[i + half]]);
      }
      if (spread > most) {
        most = spread;
        widest = axis;
      }
    }
    return widest;
  }

  /** Moves the key of rank {@code target} there, with none larger before it or smaller after it. */
  private double select(double[] keys, int start, int end, int target) {
    int from = start;
    int to = end;
    for (long draw = end; ; ) {
      // A scrambled choice, so that no order of the data makes every pivot a bad one.
      draw = draw * 6364136223846793005L + 1442695040888963407L;
      double a = keys[from + (int) ((draw >>> 33) % (to - from))];
      double b = keys[(from + to) >>> 1];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), keys[target]));
      int below = moveBelow(keys, from, to, pivot);
      if (target < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        from = moveBelow(keys, from, to, Math.nextUp(pivot) + 0.0);
        if (target < from) {
          return pivot;
        }
      }
    }
  }

  /** Moves the keys below the pivot to the front, without a branch, and returns where they end. */
  private int moveBelow(double[] keys, int from, int to, double pivot) {
    int below = from;
    for (int i = from; i < to; i++) {
      double key = keys[i];
      int point = points[i];
      keys[i] = keys[below];
      points[i] = points[below];
      keys[below] = key;
      points[below] = point;
      below += SortedAxis.sign(key - pivot);
    }
    return below;
  }
}
