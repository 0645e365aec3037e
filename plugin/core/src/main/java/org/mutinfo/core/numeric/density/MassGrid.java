package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import java.util.List;

/**
 * Masses on a line or a plane, and the room to convolve them, which is done in floats. The grid is
 * flat, so that short rows make long loops too; a row ends in enough empty nodes to part it from
 * the next. One grid serves lag after lag, since fresh memory would cost a tenth of the time.
 */
final class MassGrid {
  static final int BYTES_PER_NODE = Double.BYTES + 3 * Float.BYTES;

  /** Nodes at a time: few enough for the first cache, and many for a vectorized loop. */
  private static final int STRETCH = 1536;

  final double[] masses;

  private final List<Filter> kernel;
  private final int[] steps;
  private final float[] first;
  private final float[] second;
  private final float[] spare;
  private final float[] sum;
  private final float[][] near;

  /** A grid whose directions are given by the distance between neighbours in each. */
  MassGrid(int nodes, List<Filter> kernel, int... steps) {
    this.kernel = kernel;
    this.steps = steps;
    masses = new double[nodes];
    first = new float[nodes];
    second = new float[nodes];
    spare = new float[nodes];
    sum = new float[Math.min(STRETCH, nodes)];
    near = new float[4][sum.length];
  }

  /** Replaces the masses by their kernel sums S. */
  void convolve() {
    load();
    kernel.forEach(filter -> apply(filter, first, first));
    for (int node = 0; node < masses.length; node++) {
      masses[node] = first[node];
    }
  }

  /**
   * Σ_i ln S(p_i) over the points that cubic B-splines have put here, without a second visit to
   * them: ln S is smooth where they lie, so their masses can stand for them.
   */
  double sumOfLogs() {
    load();
    apply(Filter.SHARPEN, first, second);
    kernel.forEach(filter -> apply(filter, first, first));
    double total = 0;
    for (int node = 0; node < masses.length; node++) {
      total += second[node] * Logarithm.of(first[node]);
    }
    return total;
  }

  private void load() {
    for (int node = 0; node < masses.length; node++) {
      first[node] = (float) masses[node];
    }
  }

  private void apply(Filter filter, float[] from, float[] to) {
    along(filter.stride() * steps[0], filter.taps(), from, spare);
    if (steps.length == 1) {
      System.arraycopy(spare, 0, to, 0, to.length);
    } else {
      along(filter.stride() * steps[1], filter.taps(), spare, to);
    }
  }

  private void along(int step, float[] taps, float[] from, float[] to) {
    for (int start = 0; start < from.length; start += sum.length) {
      int size = Math.min(sum.length, from.length - start);
      System.arraycopy(from, start, sum, 0, size);
      // The JIT compiler vectorizes only where all arrays share one index, hence the copies.
      for (int d = 1; d < taps.length; d += 2) {
        copy(from, start - d * step, near[0], size);
        copy(from, start + d * step, near[1], size);
        copy(from, start - (d + 1) * step, near[2], size);
        copy(from, start + (d + 1) * step, near[3], size);
        add(size, d == 1 ? taps[0] : 1, taps[d], taps[d + 1]);
      }
      System.arraycopy(sum, 0, to, start, size);
    }
  }

  /** Copies a stretch, with zeros for what lies outside the grid. */
  private static void copy(float[] grid, int start, float[] to, int size) {
    int begin = Math.min(size, Math.max(0, -start));
    int end = Math.max(begin, Math.min(size, grid.length - start));
    Arrays.fill(to, 0, begin, 0);
    if (begin < end) {
      System.arraycopy(grid, start + begin, to, begin, end - begin);
    }
    Arrays.fill(to, end, size, 0);
  }

  private void add(int size, float own, float close, float far) {
    float[] s = sum;
    float[] a = near[0];
    float[] b = near[1];
    float[] c = near[2];
    float[] d = near[3];
    for (int i = 0; i < size; i++) {
      s[i] = own * s[i] + (close * (a[i] + b[i]) + far * (c[i] + d[i]));
    }
  }
}
