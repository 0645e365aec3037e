package org.mutinfo.core.numeric.density;

import java.util.Arrays;

/**
 * A symmetric convolution of a grid, in floats. The grid is flat, so that short rows make long
 * loops too; each row ends in enough empty nodes to part it from the next.
 */
final class Filter {
  /** Undoes the smoothing of a cubic B-spline, up to the fifth degree. */
  static final Filter SHARPEN = new Filter(new double[] {181.0 / 120, -17.0 / 60, 7.0 / 240});

  private static final double SMALLEST_TAP = 3e-6;
  private static final int FREQUENCIES = 64;

  /** Nodes at a time: few enough for the first cache, and many for a vectorized loop. */
  private static final int STRETCH = 1536;

  /** The nodes on each side that a mass reaches. It is even. */
  final int reach;

  private final float[] taps;

  private Filter(double[] fromCentre) {
    reach = fromCentre.length - 1;
    taps = floats(fromCentre);
  }

  /**
   * The Gaussian kernel, less the smoothing that B-splines add: its spectrum is divided by theirs.
   *
   * @param h the bandwidth, in nodes
   * @param orders the sum of the splines' orders
   */
  static Filter gaussian(double h, int orders) {
    double[] taps = new double[(int) (7 * h)];
    for (int f = 0; f < FREQUENCIES; f++) {
      double w = Math.PI * (f + 0.5) / FREQUENCIES;
      double gaussian = h * Math.sqrt(2 * Math.PI) * StrictMath.exp(-h * h * w * w / 2);
      double spectrum = gaussian / StrictMath.pow(StrictMath.sin(w / 2) / (w / 2), orders);
      for (int d = 0; d < taps.length; d++) {
        taps[d] += spectrum * StrictMath.cos(d * w) / FREQUENCIES;
      }
    }
    int reach = 0;
    while (taps[reach + 1] > SMALLEST_TAP) {
      reach += 2;
    }
    return new Filter(Arrays.copyOf(taps, reach + 1));
  }

  static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  /** Convolves along each direction, which is given as the distance between its neighbours. */
  float[] apply(float[] grid, int... steps) {
    int most = Math.min(STRETCH, grid.length);
    float[] sum = new float[most];
    float[][] near = new float[4][most];
    float[] from = grid;
    for (int step : steps) {
      float[] to = new float[grid.length];
      for (int start = 0; start < grid.length; start += most) {
        int size = Math.min(most, grid.length - start);
        System.arraycopy(from, start, sum, 0, size);
        scale(sum, size, taps[0]);
        // The JIT compiler vectorizes only where all arrays share one index, hence the copies.
        for (int d = 1; d < reach; d += 2) {
          copy(from, start - d * step, near[0], size);
          copy(from, start + d * step, near[1], size);
          copy(from, start - (d + 1) * step, near[2], size);
          copy(from, start + (d + 1) * step, near[3], size);
          add(sum, size, taps[d], near[0], near[1], taps[d + 1], near[2], near[3]);
        }
        System.arraycopy(sum, 0, to, start, size);
      }
      from = to;
    }
    return from;
  }

  /** Copies a stretch, with zeros for what lies outside the grid. */
  private static void copy(float[] grid, int start, float[] to, int size) {
    int first = Math.min(size, Math.max(0, -start));
    int end = Math.max(first, Math.min(size, grid.length - start));
    Arrays.fill(to, 0, first, 0);
    if (first < end) {
      System.arraycopy(grid, start + first, to, first, end - first);
    }
    Arrays.fill(to, end, size, 0);
  }

  private static void scale(float[] sum, int size, float tap) {
    for (int i = 0; i < size; i++) {
      sum[i] *= tap;
    }
  }

  private static void add(
      float[] sum, int size, float close, float[] a, float[] b, float far, float[] c, float[] d) {
    for (int i = 0; i < size; i++) {
      sum[i] += close * (a[i] + b[i]) + far * (c[i] + d[i]);
    }
  }
}
