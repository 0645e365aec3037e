package org.mutinfo.core.numeric.neighbour;

import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.RadixSort;

/**
 * The counts of {@link BoxCounts}, the point itself included, where each run is one axis. A radius
 * is then a range of ranks, and a {@link WaveletMatrix} counts the points in two such ranges in a
 * time that does not depend on how many they are.
 */
final class RankCounts {
  /** Points in a row that lie close together, and so look up the same parts of the tables. */
  private static final int CELL = 512;

  private final double[][] axes;
  private final int[] points;
  private final SortedAxis[] sorted;

  /** For each further axis, its ranks in the order of the shared one. */
  private final WaveletMatrix[] further;

  RankCounts(double[][] axes, Run run) {
    this.axes = axes;
    int size = axes[0].length;
    int[] shared = RadixSort.order(axes[0], size, run);
    points = axes.length == 1 ? shared : Halving.order(axes, CELL, run);
    sorted = new SortedAxis[axes.length];
    sorted[0] = new SortedAxis(inOrder(axes[0], shared));
    further = new WaveletMatrix[axes.length - 1];
    for (int axis = 1; axis < axes.length; axis++) {
      double[] values = inOrder(axes[axis], shared);
      int[] order = RadixSort.order(values, size, run);
      sorted[axis] = new SortedAxis(inOrder(values, order));
      int[] ranks = new int[size];
      for (int rank = 0; rank < size; rank++) {
        ranks[order[rank]] = rank;
      }
      further[axis - 1] = new WaveletMatrix(ranks, run);
    }
  }

  private static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      ordered[i] = values[order[i]] + 0.0;
    }
    return ordered;
  }

  int point(int turn) {
    return points[turn];
  }

  void count(int turn, double[] radii, int[] counts) {
    int from = sorted[0].firstWithin(axes[0][points[turn]], radii[0]);
    int to = Math.max(from, sorted[0].firstBeyond(axes[0][points[turn]], radii[0]));
    counts[0] = to - from;
    for (int axis = 1; axis < sorted.length; axis++) {
      int low = sorted[axis].firstWithin(axes[axis][points[turn]], radii[axis]);
      int high = sorted[axis].firstBeyond(axes[axis][points[turn]], radii[axis]);
      counts[axis] = further[axis - 1].count(from, to, low, Math.max(low, high));
    }
  }
}
