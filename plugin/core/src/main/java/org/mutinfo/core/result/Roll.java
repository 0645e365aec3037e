package org.mutinfo.core.result;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The serial numbers that a group has met, to find one that comes twice. They are kept as runs of
 * consecutive numbers, so a table in its usual order costs nothing per row.
 */
final class Roll {
  /** Each run's first number in the high half, and the one after its last in the low half. */
  private long[] runs = new long[1];

  private int size;

  void add(int number) {
    if (size > 0 && (int) runs[size - 1] == number) {
      runs[size - 1]++;
      return;
    }
    if (size == runs.length) {
      runs = Arrays.copyOf(runs, size + size / 2 + 1);
    }
    runs[size++] = ((long) number << Integer.SIZE) | (number + 1L);
  }

  /** The smallest number that was added more than once. */
  OptionalInt repeated() {
    Arrays.sort(runs, 0, size);
    for (int i = 1; i < size; i++) {
      int first = (int) (runs[i] >>> Integer.SIZE);
      if (first < (int) runs[i - 1]) {
        return OptionalInt.of(first);
      }
    }
    return OptionalInt.empty();
  }
}
