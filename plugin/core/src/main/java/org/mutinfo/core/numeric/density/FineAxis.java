package org.mutinfo.core.numeric.density;

/**
 * One axis of {@link FineGrid}: nodes a fifth of a bandwidth apart, and every third of them again
 * as a coarse grid.
 */
final class FineAxis {
  private static final int NODES_PER_BANDWIDTH = 5;
  private static final int STRIDE = 3;
  private static final int REACH = 17;

  /** The narrower Gaussian, from −REACH to REACH. */
  private static final double[] TAPS = new double[2 * REACH + 1];

  static {
    // The cubic splines on the way in and out add a variance of 2/3 and a little kurtosis. The
    // taps take both off again, half of it each way.
    double variance = (NODES_PER_BANDWIDTH * NODES_PER_BANDWIDTH - 2.0 / 3) / 2;
    double area = StrictMath.sqrt(STRIDE * NODES_PER_BANDWIDTH * StrictMath.sqrt(2 * Math.PI));
    for (int d = -REACH; d <= REACH; d++) {
      double u2 = d * d / variance;
      double density = StrictMath.exp(-u2 / 2) / StrictMath.sqrt(2 * Math.PI * variance);
      double hermite = u2 * u2 - 6 * u2 + 3;
      TAPS[d + REACH] = area * density * (1 + hermite / (720 * variance * variance));
    }
  }

  private final double origin;
  private final double perUnit;

  /** The number of fine nodes, as a double because a tiny bandwidth takes it past any int. */
  final double nodes;

  FineAxis(double[] sorted, double h) {
    origin = sorted[0];
    perUnit = NODES_PER_BANDWIDTH / h;
    nodes = Math.floor(position(sorted[sorted.length - 1])) + 4;
  }

  /** A point at position p meets the four nodes from ⌊p⌋. */
  double position(double value) {
    return (value - origin) * perUnit;
  }

  private int coarseNodes() {
    return ((int) nodes - 1 + 2 * REACH) / STRIDE + 1;
  }

  private static int firstCoarse(int node) {
    return (node + STRIDE - 1) / STRIDE;
  }

  /** Convolves masses on a line with the kernel, in place. */
  void blur(double[] line) {
    double[] coarse = new double[coarseNodes()];
    for (int node = 0; node < line.length; node++) {
      for (int c = firstCoarse(node); c * STRIDE - node < TAPS.length; c++) {
        coarse[c] += TAPS[c * STRIDE - node] * line[node];
      }
    }
    for (int node = 0; node < line.length; node++) {
      double sum = 0;
      for (int c = firstCoarse(node); c * STRIDE - node < TAPS.length; c++) {
        sum += TAPS[c * STRIDE - node] * coarse[c];
      }
      line[node] = sum;
    }
  }

  /** The first half of the convolution, for whole rows at a time: from fine rows to coarse. */
  double[][] reduce(double[][] fine) {
    double[][] coarse = new double[coarseNodes()][fine[0].length];
    for (int node = 0; node < fine.length; node++) {
      for (int c = firstCoarse(node); c * STRIDE - node < TAPS.length; c++) {
        addMultiple(coarse[c], TAPS[c * STRIDE - node], fine[node]);
      }
    }
    return coarse;
  }

  /** The second half: from coarse rows back to fine. */
  double[][] expand(double[][] coarse) {
    double[][] fine = new double[(int) nodes][coarse[0].length];
    for (int node = 0; node < fine.length; node++) {
      for (int c = firstCoarse(node); c * STRIDE - node < TAPS.length; c++) {
        addMultiple(fine[node], TAPS[c * STRIDE - node], coarse[c]);
      }
    }
    return fine;
  }

  /** A loop simple enough for the JIT compiler to vectorize. */
  private static void addMultiple(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
