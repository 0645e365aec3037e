package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;

/** Picks the k-th smallest of some distances for several k at once, without sorting them all. */
final class OrderStatistics {
  /** The k-th smallest distance for each k, after {@link #select}. */
  final double[] kth;

  private final int[] ks;
  private double[] sorted = {};
  private int[] sizes = {};
  private int[] heads = {};
  private int[] links = {};

  /** Prepares for these k, which ascend. */
  OrderStatistics(int[] ks) {
    this.ks = ks;
    kth = new double[ks.length];
  }

  /**
   * Selects among the first {@code count} distances, which lie from 0 to {@code largest}. They are
   * chained into equal buckets, and only the buckets that hold a k-th are sorted.
   */
  void select(double[] distances, int count, double largest) {
    if (sizes.length <= count) {
      sizes = new int[2 * count];
      heads = new int[2 * count];
      links = new int[2 * count];
      sorted = new double[2 * count];
    }
    Arrays.fill(sizes, 0, count + 1, 0);
    double scale = count / (largest + 1e-290);
    for (int i = 0; i < count; i++) {
      int bucket = (int) (distances[i] * scale);
      sizes[bucket]++;
      links[i] = heads[bucket];
      heads[bucket] = i;
    }
    int bucket = -1;
    int through = 0;
    for (int s = 0; s < ks.length; s++) {
      if (through < ks[s]) {
        do {
          through += sizes[++bucket];
        } while (through < ks[s]);
        sortBucket(distances, heads[bucket], sizes[bucket]);
      }
      kth[s] = sorted[ks[s] - 1 - (through - sizes[bucket])];
    }
  }

  private void sortBucket(double[] distances, int head, int size) {
    boolean few = size <= 16;
    for (int i = 0, link = head; i < size; i++, link = links[link]) {
      if (few) {
        insert(distances[link], i);
      } else {
        sorted[i] = distances[link];
      }
    }
    if (!few) {
      Arrays.sort(sorted, 0, size);
    }
  }

  private void insert(double value, int size) {
    int j = size;
    for (; j > 0 && sorted[j - 1] > value; j--) {
      sorted[j] = sorted[j - 1];
    }
    sorted[j] = value;
  }
}
