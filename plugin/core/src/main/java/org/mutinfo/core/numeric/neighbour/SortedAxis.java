package org.mutinfo.core.numeric.neighbour;

/**
 * Counts the values near a given one in nearly constant time. A table over equal buckets guesses
 * each end of the interval; the answer itself always comes from comparing differences with the
 * distance, because rounding would move the boundary in {@code value ± distance}.
 */
public final class SortedAxis {
  private static final int BUCKETS_PER_VALUE = 2;

  /** The table leaves out one value in this many at each end, so outliers cannot stretch it. */
  private static final int TAIL = 512;

  private static final int LOOK_AHEAD = 3;

  private final double[] values;
  private final int[] firstInBucket;
  private final double low;
  private final double scale;

  /** Indexes ascending values. */
  public SortedAxis(double[] values) {
    int size = values.length;
    this.values = values;
    firstInBucket = new int[BUCKETS_PER_VALUE * size + 2];
    low = values[size / TAIL];
    scale = BUCKETS_PER_VALUE * size / Math.max(1e-290, values[size - 1 - size / TAIL] - low);
    for (double value : values) {
      firstInBucket[bucket(value)]++;
    }
    int before = 0;
    for (int b = 0; b < firstInBucket.length; b++) {
      int count = firstInBucket[b];
      firstInBucket[b] = before;
      before += count;
    }
  }

  /**
   * For each of the first {@code size} ranks, the number of other values strictly closer than its
   * distance. The guesses come first, in a loop of their own, so that their cache misses overlap.
   */
  public int[] countCloser(int[] ranks, double[] distances, int size) {
    int[] counts = new int[size];
    int[] starts = new int[size];
    for (int i = 0; i < size; i++) {
      double centre = values[ranks[i]];
      counts[i] = bucket(centre + distances[i]);
      starts[i] = bucket(centre - distances[i]);
    }
    for (int i = 0; i < size; i++) {
      counts[i] = firstInBucket[counts[i]];
      starts[i] = firstInBucket[starts[i]];
    }
    for (int i = 0; i < size; i++) {
      double centre = values[ranks[i]];
      // A difference is above -distance exactly when it is at least the next double up.
      double justInside = -Double.longBitsToDouble(Double.doubleToRawLongBits(distances[i]) - 1);
      counts[i] =
          distances[i] == 0
              ? 0
              : firstFrom(counts[i], centre, distances[i])
                  - firstFrom(starts[i], centre, justInside)
                  - 1;
    }
    return counts;
  }

  /** The first rank whose value lies no further than the radius below the centre. */
  int firstWithin(double centre, double radius) {
    return firstFrom(firstInBucket[bucket(centre - radius)], centre, 0 - radius);
  }

  /** The first rank whose value lies further than the radius above the centre. */
  int firstBeyond(double centre, double radius) {
    return firstFrom(firstInBucket[bucket(centre + radius)], centre, Math.nextUp(radius) + 0.0);
  }

  /** The first rank whose value minus {@code centre} is at least {@code offset}. */
  private int firstFrom(int guess, double centre, double offset) {
    double[] v = values;
    if (guess > 0 && guess < v.length - LOOK_AHEAD) {
      // Sign bits instead of branches, which could not be predicted here.
      int rank =
          guess
              + sign(v[guess] - centre - offset)
              + sign(v[guess + 1] - centre - offset)
              + sign(v[guess + 2] - centre - offset);
      if (v[guess - 1] - centre < offset && v[rank] - centre >= offset) {
        return rank;
      }
    }
    return gallop(guess, centre, offset);
  }

  private int gallop(int guess, double centre, double offset) {
    int before = guess - 1;
    int from = guess;
    for (int step = 2; from < values.length && values[from] - centre < offset; step *= 2) {
      before = from;
      from = Math.min(values.length, from + step);
    }
    for (int step = 2; before >= 0 && values[before] - centre >= offset; step *= 2) {
      from = before;
      before = Math.max(-1, before - step);
    }
    while (from - before > 1) {
      int middle = (before + from) >>> 1;
      int below = -sign(values[middle] - centre - offset);
      before += (middle - before) & below;
      from += (middle - from) & ~below;
    }
    return from;
  }

  private int bucket(double value) {
    return Math.max(0, Math.min(firstInBucket.length - 1, (int) ((value - low) * scale + 1)));
  }

  /** 1 for a negative number, else 0. */
  static int sign(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
