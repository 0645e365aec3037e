package org.mutinfo.core.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Series;

/** Surrogates in which the last column's values move around its gaps, and the others stay. */
abstract class Reordering implements Surrogates {
  private final List<Series> columns;

  final double[] values;

  /** The rows that hold a value. */
  final int[] rows;

  Reordering(List<Series> columns) {
    this.columns = columns;
    values = columns.get(columns.size() - 1).values();
    rows = IntStream.range(0, values.length).filter(t -> Double.isFinite(values[t])).toArray();
  }

  /** The entries of {@link #rows} in the order in which a surrogate has their values. */
  abstract int[] order(int index, RandomStream random);

  @Override
  public int available() {
    return Integer.MAX_VALUE;
  }

  @Override
  public final List<Series> make(int index, RandomStream random, Run run) {
    List<Series> surrogate = new ArrayList<>(columns);
    Series moved = surrogate.remove(surrogate.size() - 1);
    int[] order = order(index, random);
    surrogate.add(moved.rearranged(rows.length == values.length ? order : aroundGaps(order), run));
    return surrogate;
  }

  private int[] aroundGaps(int[] order) {
    int[] source = IntStream.range(0, values.length).toArray();
    for (int i = 0; i < rows.length; i++) {
      source[rows[i]] = order[i];
    }
    return source;
  }

  /** The entries, each moved so many places on and round the end. */
  static int[] rotated(int[] entries, int shift) {
    int[] moved = new int[entries.length];
    System.arraycopy(entries, 0, moved, shift, entries.length - shift);
    System.arraycopy(entries, entries.length - shift, moved, 0, shift);
    return moved;
  }
}
