package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/**
 * Kernel sums in the plane, term by term over the neighbours, where a point has few. The points lie
 * in strips as wide as a kernel reaches, each sorted by y, and each pair is met once.
 */
final class NearSums {
  /** In bandwidths. A kernel has fallen to 4e-6 there. */
  private static final double REACH = 5;

  /** With more pairs than this to a point, {@link PlaneGrid} is quicker. */
  private static final int PAIRS_PER_POINT = 55;

  /** They are counted beforehand, round one point in this many. */
  private static final int PROBE = 61;

  /** The reach, in the units of the coordinates. */
  private static final int SIDE = 32;

  /**
   * The kernel as a line over the squared distance, from each whole number to the next: intercept
   * and slope. It errs by a share of 1e-5.
   */
  private static final double[] KERNEL = new double[2 * (5 * SIDE * SIDE + 1)];

  static {
    double rate = REACH * REACH / (2 * SIDE * SIDE);
    for (int level = 0; level < SIDE * SIDE; level++) {
      double value = StrictMath.exp(-rate * level) * (1 - rate * rate / 12);
      KERNEL[2 * level + 1] = value * StrictMath.expm1(-rate);
      KERNEL[2 * level] = value - level * KERNEL[2 * level + 1];
    }
  }

  /** Coordinates by slot. Each strip ends in a slot whose y is infinite. */
  private final double[] x;

  private final double[] y;

  /** The first slot of each strip, of an empty one after the last, and the end. */
  private final int[] starts;

  private final double[] sums;

  private NearSums(Points points, double h) {
    int size = points.size();
    double[] xs = Lattice.positions(points.x, REACH * h / SIDE, SIDE);
    double[] ys = Lattice.positions(points.y, REACH * h / SIDE, SIDE);
    int strips = (int) (xs[size - 1] / SIDE) + 1;
    starts = new int[strips + 2];
    for (int i = 0; i < size; i++) {
      starts[(int) (xs[i] / SIDE) + 1] = i + 1;
    }
    x = new double[size + strips + 1];
    y = new double[x.length];
    sums = new double[x.length];
    for (int s = 1, before = 0; s < starts.length; s++) {
      before = Math.max(before, starts[s]);
      starts[s] = before + s;
      y[starts[s] - 1] = Double.POSITIVE_INFINITY;
    }
    int[] next = starts.clone();
    int[] inYOrder = points.inYOrder();
    for (int rank = 0; rank < size; rank++) {
      double position = xs[inYOrder[rank]];
      int slot = next[(int) (position / SIDE)]++;
      x[slot] = position;
      y[slot] = ys[rank];
    }
  }

  /** Σ_i ln of the kernel sum at point i, unless the points have many neighbours. */
  static OptionalDouble sumOfLogs(Points points, double h, Run run) {
    NearSums near = new NearSums(points, h);
    return near.roughPairs() > (long) PAIRS_PER_POINT * points.size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(near.sumOfLogs(run));
  }

  private long roughPairs() {
    long pairs = 0;
    for (int i = PROBE / 2, s = 0; i < x.length - 1; i += PROBE) {
      while (starts[s + 1] <= i) {
        s++;
      }
      if (y[i] < Double.POSITIVE_INFINITY) {
        pairs += place(s, y[i] + SIDE) - i + place(s + 1, y[i] + SIDE) - place(s + 1, y[i] - SIDE);
      }
    }
    return PROBE * pairs;
  }

  private int place(int strip, double level) {
    int found = Arrays.binarySearch(y, starts[strip], starts[strip + 1], level);
    return found < 0 ? -found - 1 : found;
  }

  private double sumOfLogs(Run run) {
    LogSum logs = new LogSum();
    for (int s = 0; s + 2 < starts.length; s++) {
      int beside = starts[s + 1];
      for (int i = starts[s]; i < starts[s + 1] - 1; i++) {
        run.checkCancelledAt(i);
        while (y[beside] < y[i] - SIDE) {
          beside++;
        }
        logs.add(1 + sums[i] + meet(i, i + 1) + meet(i, beside));
      }
    }
    return logs.value();
  }

  /** Adds the kernel of point i to the sums from a slot upwards, and returns their total at i. */
  private double meet(int i, int from) {
    double xi = x[i];
    double yi = y[i];
    double total = 0;
    for (int j = from; y[j] - yi < SIDE; j++) {
      double square = (x[j] - xi) * (x[j] - xi) + (y[j] - yi) * (y[j] - yi);
      int level = (int) square;
      double kernel = KERNEL[2 * level] + square * KERNEL[2 * level + 1];
      sums[j] += kernel;
      total += kernel;
    }
    return total;
  }
}
