package org.mutinfo.core.surrogate;

import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/** Puts the values of the last column into a random order, around its gaps. */
final class Shuffles implements Surrogates {
  private final double[][] columns;
  private final int[] rows;

  Shuffles(double[][] columns) {
    this.columns = columns;
    rows = finiteRows(columns[columns.length - 1]);
  }

  static int[] finiteRows(double[] values) {
    return IntStream.range(0, values.length).filter(t -> Double.isFinite(values[t])).toArray();
  }

  @Override
  public int available() {
    return Integer.MAX_VALUE;
  }

  @Override
  public double[][] make(int index, RandomStream random, Run run) {
    double[][] surrogate = columns.clone();
    double[] values = columns[columns.length - 1].clone();
    for (int i = rows.length - 1; i > 0; i--) {
      run.checkCancelledAt(i);
      int other = rows[random.below(i + 1)];
      double kept = values[rows[i]];
      values[rows[i]] = values[other];
      values[other] = kept;
    }
    surrogate[columns.length - 1] = values;
    return surrogate;
  }
}
