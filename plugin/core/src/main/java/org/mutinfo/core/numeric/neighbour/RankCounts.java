package org.mutinfo.core.numeric.neighbour;

import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.RadixSort;

/**
 * The counts of {@link BoxCounts}, the point itself included, where each run is one axis. A radius
 * is then a range of ranks, and a {@link WaveletMatrix} counts the points in two such ranges in a
 * time that does not depend on how many they are.
 */
final class RankCounts {
  /** The points by their rank along the shared axis. */
  private final int[] points;

  private final SortedAxis[] sorted;

  /** By axis and then by the rank along the shared one. */
  private final double[][] coordinates;

  /** For each further axis, its ranks in that order. */
  private final WaveletMatrix[] further;

  RankCounts(double[][] axes, Run run) {
    int size = axes[0].length;
    points = RadixSort.order(axes[0], size, run);
    sorted = new SortedAxis[axes.length];
    coordinates = new double[axes.length][];
    further = new WaveletMatrix[axes.length - 1];
    for (int axis = 0; axis < axes.length; axis++) {
      coordinates[axis] = inOrder(axes[axis], points);
      if (axis == 0) {
        sorted[0] = new SortedAxis(coordinates[0]);
      } else {
        int[] order = RadixSort.order(coordinates[axis], size, run);
        sorted[axis] = new SortedAxis(inOrder(coordinates[axis], order));
        int[] ranks = new int[size];
        for (int rank = 0; rank < size; rank++) {
          ranks[order[rank]] = rank;
        }
        further[axis - 1] = new WaveletMatrix(ranks, run);
      }
    }
  }

  private static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      ordered[i] = values[order[i]] + 0.0;
    }
    return ordered;
  }

  int point(int rank) {
    return points[rank];
  }

  void count(int rank, double[] radii, int[] counts) {
    int from = sorted[0].firstWithin(coordinates[0][rank], radii[0]);
    int to = Math.max(from, sorted[0].firstBeyond(coordinates[0][rank], radii[0]));
    counts[0] = to - from;
    for (int axis = 1; axis < sorted.length; axis++) {
      int low = sorted[axis].firstWithin(coordinates[axis][rank], radii[axis]);
      int high = sorted[axis].firstBeyond(coordinates[axis][rank], radii[axis]);
      counts[axis] = further[axis - 1].count(from, to, low, Math.max(low, high));
    }
  }
}
