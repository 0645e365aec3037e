package org.mutinfo.core.surrogate;

import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * Rotates the values of the second column, around its gaps.
 *
 * <p>Every shift but zero is equally likely, and none is drawn twice. The data are then one
 * rotation among others, which is what makes p valid. A guard that kept shifts away from the tested
 * lags would hide the data's closest rivals, and reject too often where the series have a long
 * memory.
 */
final class Shifts implements Surrogates {
  private final double[][] columns;
  private final int[] rows;
  private final int[] shifts;

  Shifts(double[][] columns, int wanted, RandomStream random, Run run) {
    this.columns = columns;
    rows = Shuffles.finiteRows(columns[1]);
    int choices = Math.max(0, rows.length - 1);
    shifts =
        IntStream.generate(() -> 1 + random.below(choices))
            .distinct()
            .limit(Math.min(wanted, choices))
            .toArray();
    if (choices < wanted) {
      run.warn("Series with fewer shifts than surrogates asked for: {}. Each shift is used once.");
    }
  }

  @Override
  public int available() {
    return shifts.length;
  }

  @Override
  public double[][] make(int index, RandomStream random, Run run) {
    double[] rotated = columns[1].clone();
    for (int i = 0; i < rows.length; i++) {
      rotated[rows[(i + shifts[index]) % rows.length]] = columns[1][rows[i]];
    }
    return new double[][] {columns[0], rotated};
  }
}
