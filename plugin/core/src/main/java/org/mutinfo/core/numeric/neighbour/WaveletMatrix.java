package org.mutinfo.core.numeric.neighbour;

import org.mutinfo.core.Run;

/**
 * Counts the entries of a stretch of a permutation that lie in a range, with one step for each bit.
 * From the highest bit down, each level notes that bit of every entry and then moves the entries
 * without it to the front.
 */
final class WaveletMatrix {
  /** By level: for each 32 entries their bits, and in the upper half the number of ones before. */
  private final long[][] words;

  private final int[] zeros;

  /** Takes the numbers from 0 to one less than their count, and overwrites them. */
  WaveletMatrix(int[] permutation, Run run) {
    int size = permutation.length;
    zeros = new int[Integer.SIZE - Integer.numberOfLeadingZeros(size)];
    words = new long[zeros.length][size / 32 + 1];
    int[] set = new int[size + 1];
    for (int bit = zeros.length - 1; bit >= 0; bit--) {
      run.checkCancelled();
      int ones = 0;
      for (int word = 0; word < words[bit].length; word++) {
        long bits = (long) ones << 32;
        for (int i = 32 * word, end = Math.min(size, i + 32); i < end; i++) {
          int entry = permutation[i];
          int one = (entry >> bit) & 1;
          bits |= (long) one << (i & 31);
          permutation[i - ones] = entry;
          set[ones] = entry;
          ones += one;
        }
        words[bit][word] = bits;
      }
      zeros[bit] = size - ones;
      System.arraycopy(set, 0, permutation, size - ones, ones);
    }
  }

  /**
   * How many of the entries {@code from} to before {@code to} are {@code low} or more, and below
   * {@code high}.
   */
  int count(int from, int to, int low, int high) {
    int count = 0;
    int lowFrom = from;
    int lowTo = to;
    int highFrom = from;
    int highTo = to;
    // Each end follows the entries that share its bits so far, and counts those that fall below it.
    for (int bit = zeros.length - 1; bit >= 0; bit--) {
      long[] level = words[bit];
      int one = -((low >> bit) & 1);
      int first = onesBefore(level, lowFrom);
      int last = onesBefore(level, lowTo);
      count -= (lowTo - last - lowFrom + first) & one;
      lowFrom = ((zeros[bit] + first) & one) | ((lowFrom - first) & ~one);
      lowTo = ((zeros[bit] + last) & one) | ((lowTo - last) & ~one);
      one = -((high >> bit) & 1);
      first = onesBefore(level, highFrom);
      last = onesBefore(level, highTo);
      count += (highTo - last - highFrom + first) & one;
      highFrom = ((zeros[bit] + first) & one) | ((highFrom - first) & ~one);
      highTo = ((zeros[bit] + last) & one) | ((highTo - last) & ~one);
    }
    return count;
  }

  private static int onesBefore(long[] level, int index) {
    long word = level[index >> 5];
    return (int) (word >>> 32) + Integer.bitCount((int) word & ((1 << index) - 1));
  }
}
