package org.mutinfo.core.numeric.neighbour;

/** The k-th smallest of some distances. */
final class Smallest {
  private static final long FAR = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private Smallest() {}

  /** Takes the first {@code count} distances, at least k, and leaves them as they are. */
  static double kth(double[] distances, int count, int k) {
    if (k > 4) {
      double[] finite = new double[count];
      int kept = 0;
      for (int j = 0; j < count; j++) {
        finite[kept] = distances[j];
        kept += distances[j] < Double.POSITIVE_INFINITY ? 1 : 0;
      }
      return kept < k
          ? Double.POSITIVE_INFINITY
          : Halving.select(finite, new int[kept], 0, kept, k - 1);
    }
    // A sorting network on the bits. Zeros fill the places that a smaller k leaves free.
    long a = k > 3 ? FAR : 0;
    long b = k > 2 ? FAR : 0;
    long c = k > 1 ? FAR : 0;
    long d = FAR;
    for (int j = 0; j < count; j++) {
      long next = Double.doubleToRawLongBits(distances[j]);
      long gain = NearestFour.negativePart(next - a);
      a += gain;
      next -= gain;
      gain = NearestFour.negativePart(next - b);
      b += gain;
      next -= gain;
      gain = NearestFour.negativePart(next - c);
      c += gain;
      d += NearestFour.negativePart(next - gain - d);
    }
    return Double.longBitsToDouble(d);
  }
}
