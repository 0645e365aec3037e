package org.mutinfo.core.numeric.density;

import org.mutinfo.core.Run;

/** The double sums over a Gaussian's derivative that plug-in bandwidths need, in linear time. */
public final class DensityFunctional {
  /** Bins per pilot bandwidth. Linear binning then moves a bandwidth by less than 0.05%. */
  private static final int RESOLUTION = 24;

  private static final int REACH = 8 * RESOLUTION;

  private DensityFunctional() {}

  /** The r-th derivative of the standard Gaussian density, for even r. */
  public static double gaussianDerivative(int r, double u) {
    double previous = 0;
    double hermite = 1;
    for (int degree = 0; degree < r; degree++) {
      double next = u * hermite - degree * previous;
      previous = hermite;
      hermite = next;
    }
    return hermite * Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Σ_i Σ_j φ⁽ʳ⁾((x_i − x_j) / g) over ascending values, the terms with i = j included. */
  public static double sum(double[] sorted, int r, double g, Run run) {
    double[] kernel = new double[REACH + 1];
    for (int d = 0; d <= REACH; d++) {
      kernel[d] = gaussianDerivative(r, (double) d / RESOLUTION);
    }
    // Occupied bins only: an outlier shrinks g, and a full lattice would then be nearly empty.
    double[] positions = Lattice.positions(sorted, g / RESOLUTION, REACH + 2);
    int most = (int) Math.min(2.0 * sorted.length, positions[sorted.length - 1] + 2);
    long[] bins = new long[most];
    double[] masses = new double[most];
    int count = 0;
    for (double position : positions) {
      long bin = (long) position;
      if (count == 0 || bins[count - 1] < bin) {
        bins[count++] = bin;
      }
      if (bins[count - 1] == bin) {
        bins[count++] = bin + 1;
      }
      masses[count - 2] += 1 - (position - (double) bin);
      masses[count - 1] += position - (double) bin;
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      run.checkCancelledAt(i);
      double later = 0;
      for (int j = i + 1; j < count && bins[j] - bins[i] <= REACH; j++) {
        later += masses[j] * kernel[(int) (bins[j] - bins[i])];
      }
      sum += masses[i] * (masses[i] * kernel[0] + 2 * later);
    }
    return sum;
  }
}
