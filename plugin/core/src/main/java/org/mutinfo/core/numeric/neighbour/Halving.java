package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;
import org.mutinfo.core.Run;

/**
 * Orders points so that each run of so many, a cell, lies close together. They are halved again and
 * again along their widest axis, between the two cells in the middle.
 */
public final class Halving {
  private static final int SAMPLE = 24;

  /**
   * The cut between cells i − 1 and i: in its half, none before it lies above and none after below.
   */
  final double[] cut;

  final int[] cutAxis;
  final int[] points;

  /**
   * What lies below and above cut i, at 2i and 2i + 1: another cut, or the complement of a cell.
   */
  final int[] halves;

  final int root;

  private final double[][] axes;
  private final int cell;
  private final double[] keys;

  Halving(double[][] axes, int cell, Run run) {
    this.axes = axes;
    this.cell = cell;
    keys = new double[axes[0].length];
    points = new int[keys.length];
    Arrays.setAll(points, point -> point);
    cut = new double[(keys.length + cell - 1) / cell];
    cutAxis = new int[cut.length];
    halves = new int[2 * cut.length];
    root = divide(0, cut.length, run);
  }

  /** The indices of the points, cell by cell. The last cell may hold fewer. */
  public static int[] order(double[][] axes, int cell, Run run) {
    return new Halving(axes, cell, run).points;
  }

  private int divide(int from, int to, Run run) {
    if (to - from < 2) {
      return ~from;
    }
    run.checkCancelled();
    int middle = (from + to) >>> 1;
    int start = from * cell;
    int end = Math.min(points.length, to * cell);
    cutAxis[middle] = widest(start, end);
    double[] values = axes[cutAxis[middle]];
    for (int i = start; i < end; i++) {
      keys[i] = values[points[i]] + 0.0;
    }
    cut[middle] = select(keys, points, start, end, middle * cell);
    halves[2 * middle] = divide(from, middle, run);
    halves[2 * middle + 1] = divide(middle, to, run);
    return middle;
  }

  /** Judged by the steps between a sample of the points, which one outlier does not dominate. */
  private int widest(int start, int end) {
    int stride = Math.max(1, (end - start) / (2 * SAMPLE));
    int half = (end - start) / 2;
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < axes.length && axes.length > 1; axis++) {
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
  static double select(double[] keys, int[] points, int start, int end, int target) {
    int from = start;
    int to = end;
    for (long draw = end; ; ) {
      // A scrambled choice, so that no order of the data makes every pivot a bad one.
      draw = draw * 6364136223846793005L + 1442695040888963407L;
      double a = keys[from + (int) ((draw >>> 33) % (to - from))];
      double b = keys[(from + to) >>> 1];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), keys[target]));
      int below = moveBelow(keys, points, from, to, pivot);
      if (target < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        from = moveBelow(keys, points, from, to, Math.nextUp(pivot) + 0.0);
        if (target < from) {
          return pivot;
        }
      }
    }
  }

  /** Moves the keys below the pivot to the front, without a branch, and returns where they end. */
  private static int moveBelow(double[] keys, int[] points, int from, int to, double pivot) {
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
