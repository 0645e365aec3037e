package org.mutinfo.core.surrogate;

import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Series;

/**
 * Rotates the values of the second column, around its gaps.
 *
 * <p>Every shift but zero is equally likely, and none is drawn twice. The data are then one
 * rotation among others, which is what makes p valid. A guard that kept shifts away from the tested
 * lags would hide the data's closest rivals, and reject too often where the series have a long
 * memory.
 */
final class Shifts extends Reordering {
  private final int[] shifts;

  Shifts(List<Series> columns, int wanted, RandomStream random, Run run) {
    super(columns);
    int choices = Math.max(0, rows.length - 1);
    shifts =
        IntStream.generate(() -> 1 + random.below(choices))
            .distinct()
            .limit(Math.min(wanted, choices))
            .toArray();
    if (choices < wanted) {
      run.warn(
          Warnings.Gravity.NOTE,
          "{column} has fewer shifts than there are to be surrogates{each}, so each is used once; only more rows allow a smaller p.");
    }
  }

  @Override
  public int available() {
    return shifts.length;
  }

  @Override
  public boolean isWithin(int index, int reach) {
    return Math.min(shifts[index], rows.length - shifts[index]) < reach;
  }

  @Override
  int[] order(int index, RandomStream random) {
    return rotated(rows, shifts[index]);
  }
}
