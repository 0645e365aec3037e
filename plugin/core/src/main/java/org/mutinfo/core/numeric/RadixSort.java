package org.mutinfo.core.numeric;

import org.mutinfo.core.Run;

/**
 * A stable sort of positions by value that runs in linear time, in parallel, and can be stopped.
 */
public final class RadixSort {
  private static final int SHORT_SERIES = 2048;
  private static final int CROWDED = 1 << 22;

  private final int bits;
  private long[] keys;
  private int[] positions;
  private long[] nextKeys;
  private int[] nextPositions;

  private RadixSort(double[] values, int count, Run run) {
    bits = count < SHORT_SERIES ? 8 : 11;
    keys = new long[count];
    positions = new int[count];
    nextKeys = new long[count];
    nextPositions = new int[count];
    if (count == values.length) {
      run.forBlocks(count, (block, from, to) -> load(values, from, to));
    } else {
      load(values, 0, values.length);
    }
  }

  /** Makes the keys of a stretch of values that has no gap before it. */
  private void load(double[] values, int from, int to) {
    for (int t = from, i = from; t < to; t++) {
      if (Double.isFinite(values[t])) {
        // Adding zero turns -0.0 into 0.0; the flips make the bits sort as the numbers do.
        long raw = Double.doubleToRawLongBits(values[t] + 0.0);
        keys[i] = raw ^ ((raw >> 63) | Long.MIN_VALUE);
        positions[i++] = t;
      }
    }
  }

  /** The positions of the {@code count} finite values, from the smallest value to the largest. */
  public static int[] order(double[] values, int count, Run run) {
    RadixSort sort = new RadixSort(values, count, run.part(0));
    // The upper half of the bits settles nearly all of the order, unless the values are crowded.
    if (count > CROWDED || !sort.fromBit(sort.bits == 8 ? 32 : 31, run).finishByInsertion()) {
      sort.fromBit(0, run);
    }
    return sort.positions;
  }

  private RadixSort fromBit(int lowest, Run run) {
    for (int shift = lowest; shift < Long.SIZE; shift += bits) {
      byDigit(shift, run.part(0));
    }
    return this;
  }

  /** Sorts keys that are nearly in order. It gives up, with equal keys still in theirs, if not. */
  private boolean finishByInsertion() {
    int moves = 0;
    for (int i = 1; i < keys.length && moves <= keys.length; i++) {
      long key = keys[i];
      int position = positions[i];
      for (int j = i; j > 0 && Long.compareUnsigned(keys[j - 1], key) > 0; j--, moves++) {
        keys[j] = keys[j - 1];
        positions[j] = positions[j - 1];
        keys[j - 1] = key;
        positions[j - 1] = position;
      }
    }
    return moves <= keys.length;
  }

  private void byDigit(int shift, Run run) {
    long[] fromKeys = keys;
    int[] fromPositions = positions;
    long[] toKeys = nextKeys;
    int[] toPositions = nextPositions;
    int mask = (1 << bits) - 1;
    int[][] slots = new int[Run.blocks(keys.length)][mask + 1];
    run.forBlocks(
        keys.length,
        (block, from, to) -> {
          int[] counts = slots[block];
          for (int i = from; i < to; i++) {
            counts[(int) (fromKeys[i] >>> shift) & mask]++;
          }
        });
    int before = 0;
    for (int digit = 0; digit <= mask; digit++) {
      for (int[] slot : slots) {
        int count = slot[digit];
        slot[digit] = before;
        before += count;
      }
    }
    run.forBlocks(
        keys.length,
        (block, from, to) -> {
          int[] slot = slots[block];
          for (int i = from; i < to; i++) {
            int target = slot[(int) (fromKeys[i] >>> shift) & mask]++;
            toKeys[target] = fromKeys[i];
            toPositions[target] = fromPositions[i];
          }
        });
    keys = toKeys;
    positions = toPositions;
    nextKeys = fromKeys;
    nextPositions = fromPositions;
  }
}
