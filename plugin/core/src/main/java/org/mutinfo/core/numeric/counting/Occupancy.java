package org.mutinfo.core.numeric.counting;

import java.util.Arrays;

/** How many bins of a histogram hold each small count, which is all that bias corrections need. */
public final class Occupancy {
  /** Counts below this are told apart. */
  public static final int SMALL = 11;

  private final long bins;
  private final long[] holding = new long[SMALL + 1];

  Occupancy(long bins) {
    this.bins = bins;
  }

  /** Notes a bin's count. Empty ones need not be noted. */
  void add(int count) {
    holding[Math.min(count, SMALL)]++;
  }

  /** The number of bins, empty ones included. */
  public long bins() {
    return bins;
  }

  /** The number of bins that are not empty. */
  public long occupied() {
    return Arrays.stream(holding).skip(1).sum();
  }

  /** The number of bins with this count, which is below {@link #SMALL}. */
  public long holding(int count) {
    return count == 0 ? bins - occupied() : holding[count];
  }
}
