package org.mutinfo.core.numeric.density;

import java.util.List;

/**
 * The taps of a symmetric convolution.
 *
 * @param taps from the centre outwards; an odd number
 * @param stride the nodes from one tap to the next
 */
record Filter(float[] taps, int stride) {
  /** Undoes the smoothing of a cubic B-spline, up to the fifth degree. */
  static final Filter SHARPEN = new Filter(new float[] {181f / 120, -17f / 60, 7f / 240}, 1);

  /**
   * Leaves no detail that every second node could not hold. It is nearly binomial, but its zeros
   * lie 0.115, 0.349, 0.598 and 0.884 from π, which suits the Gaussian that follows.
   */
  private static final Filter SMOOTH =
      new Filter(new float[] {0.2603638f, 0.2132404f, 0.1144028f, 0.0367590f, 0.0054159f}, 1);

  /** The empty nodes that masses need on every side, since a first filter spreads them. */
  static final int MARGIN = SMOOTH.reach();

  /** From this many nodes to the bandwidth on, the taps may skip every second node. */
  private static final double WIDE = 3.5;

  private static final double SMALLEST_TAP = 3e-6;
  private static final int FREQUENCIES = 64;

  /**
   * Filters that together make the Gaussian kernel, less the smoothing that B-splines add: its
   * spectrum is divided by theirs.
   *
   * @param h the bandwidth, in nodes
   * @param orders the sum of the splines' orders
   */
  static List<Filter> gaussian(double h, int orders) {
    int stride = h < WIDE ? 1 : 2;
    double[] taps = new double[(int) (7 * h / stride)];
    for (int f = 0; f < FREQUENCIES; f++) {
      double w = Math.PI * (f + 0.5) / FREQUENCIES / stride;
      double spectrum =
          h
              * Math.sqrt(2 * Math.PI)
              * StrictMath.exp(-h * h * w * w / 2)
              / StrictMath.pow(StrictMath.sin(w / 2) / (w / 2), orders)
              / (stride == 1 ? 1 : SMOOTH.response(w));
      for (int d = 0; d < taps.length; d++) {
        taps[d] += spectrum * StrictMath.cos(d * stride * w) / FREQUENCIES;
      }
    }
    int last = 0;
    while (taps[last + 1] > SMALLEST_TAP * stride) {
      last += 2;
    }
    float[] kept = new float[last + 1];
    for (int d = 0; d <= last; d++) {
      kept[d] = (float) taps[d];
    }
    Filter filter = new Filter(kept, stride);
    return stride == 1 ? List.of(filter) : List.of(SMOOTH, filter);
  }

  private double response(double frequency) {
    double sum = taps[0];
    for (int d = 1; d < taps.length; d++) {
      sum += 2 * taps[d] * StrictMath.cos(d * stride * frequency);
    }
    return sum;
  }

  /** The nodes on each side that a mass reaches. */
  int reach() {
    return (taps.length - 1) * stride;
  }
}
