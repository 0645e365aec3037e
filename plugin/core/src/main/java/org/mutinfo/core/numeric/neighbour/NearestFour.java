package org.mutinfo.core.numeric.neighbour;

/**
 * The search for k up to 4. It keeps the four smallest distances in a sorting network and looks at
 * four points at a time: mispredicted branches, not arithmetic, are what such a small search costs.
 * Distances are held as their bits, which order as the numbers do.
 */
final class NearestFour {
  static final int LARGEST_K = 4;

  private static final long FAR = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final Strips strips;
  private final int k;
  private long first;
  private long second;
  private long third;
  private long last;

  NearestFour(Strips strips, int k) {
    this.strips = strips;
    this.k = k;
  }

  /** Searches round the point in slot {@code own} of this strip, which has this y-rank. */
  void search(int strip, int own, int yRank) {
    // Zeros fill the places that a smaller k leaves free, so that the last is always the k-th.
    first = k > 3 ? FAR : 0;
    second = k > 2 ? FAR : 0;
    third = k > 1 ? FAR : 0;
    last = FAR;
    double x = strips.x[own];
    double y = strips.y[own];
    scan(own + 1, own - 1, x, y);
    int band = strips.band(yRank);
    for (int s = strip - 1; s >= 0 && x - strips.right[s] < radius(); s--) {
      scan(strips.entry[band + s], strips.entry[band + s] - 1, x, y);
    }
    for (int s = strip + 1; s < strips.count() && strips.left[s] - x < radius(); s++) {
      scan(strips.entry[band + s], strips.entry[band + s] - 1, x, y);
    }
  }

  /** The distance to the neighbour of this rank, from 1 to k. */
  double distance(int rank) {
    int fromLast = k - rank;
    return Double.longBitsToDouble(
        fromLast == 0 ? last : fromLast == 1 ? third : fromLast == 2 ? second : first);
  }

  private double radius() {
    return Double.longBitsToDouble(last);
  }

  /** Scans one strip outwards, from two adjacent starting slots. */
  private void scan(int firstUp, int firstDown, double x, double y) {
    double[] ys = strips.y;
    int up = firstUp;
    int down = firstDown;
    offerFour(up, x, y);
    offerFour(down - 3, x, y);
    for (up += 4; ys[up] - y < radius(); up += 4) {
      offerFour(up, x, y);
    }
    for (down -= 4; y - ys[down] < radius(); down -= 4) {
      offerFour(down - 3, x, y);
    }
  }

  private void offerFour(int from, double x, double y) {
    double[] xs = strips.x;
    double[] ys = strips.y;
    long a = first;
    boolean four = k == LARGEST_K;
    long b = second;
    long c = third;
    long d = last;
    for (int i = 0; i < 4; i++) {
      long next =
          Double.doubleToRawLongBits(
              Math.max(Math.abs(xs[from + i] - x), Math.abs(ys[from + i] - y)));
      if (four) {
        long gain = negativePart(next - a);
        a += gain;
        next -= gain;
      }
      long gain = negativePart(next - b);
      b += gain;
      next -= gain;
      gain = negativePart(next - c);
      c += gain;
      d += negativePart(next - gain - d);
    }
    first = a;
    second = b;
    third = c;
    last = d;
  }

  static long negativePart(long value) {
    return value & (value >> 63);
  }
}
