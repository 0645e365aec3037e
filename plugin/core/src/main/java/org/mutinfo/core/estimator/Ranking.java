package org.mutinfo.core.estimator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.numeric.Quantile;

/**
 * The finite values of a series in ascending order, in units of its standard deviation s. They are
 * measured from the median: no estimate depends on the origin, and a mean dragged away by an
 * outlier would cost the other values their digits.
 */
final class Ranking {
  private static final double IQR_OF_GAUSSIAN = 1.349;

  /** A bandwidth derived from a smaller scale would have no finite reciprocal. */
  private static final double NEXT_TO_ZERO = 1e-280;

  /** The row of each rank. */
  final int[] rows;

  /** The standardized value of each rank. */
  final double[] z;

  private int @Nullable [] firstRanks;

  Ranking(int[] rows, double[] z) {
    this.rows = rows;
    this.z = z;
  }

  /** Standardizes a series that is not constant, given its rows in ascending order. */
  static Ranking of(Series series, int[] rows, Run run) {
    int n = series.count();

    double unit = series.unit();
    double median = series.values[rows[n / 2]] * unit;
    double[] z = new double[n];
    double[] sums = new double[Run.blocks(n)];
    double[] squares = new double[sums.length];
    Run unseen = run.part(0);
    unseen.forBlocks(
        n,
        (block, from, to) -> {
          double sum = 0;
          double square = 0;
          for (int r = from; r < to; r++) {
            z[r] = series.values[rows[r]] * unit - median;
            sum += z[r];
            square += z[r] * z[r];
          }
          sums[block] = sum;
          squares[block] = square;
        });
    double total = Arrays.stream(sums).sum();
    // The mean is within one s of the median, so this difference loses at most a bit.
    double s = Math.sqrt((Arrays.stream(squares).sum() - total * total / n) / (n - 1));
    unseen.forBlocks(
        n,
        (block, from, to) -> {
          for (int r = from; r < to; r++) {
            z[r] = z[r] / s + 0.0;
          }
        });
    return new Ranking(rows, z);
  }

  /** The plain ranking of a series whose row t is this one's row {@code source[t]}. */
  Ranking rearranged(Series series, int[] source) {
    int[] firstRank = firstRanks(series);
    int[] taken = new int[rows.length];
    int[] moved = new int[rows.length];
    for (int t = 0; t < source.length; t++) {
      int first = firstRank[source[t]];
      if (first >= 0) {
        moved[first + taken[first]++] = t;
      }
    }
    return new Ranking(moved, z);
  }

  /** For each row, the lowest rank of its value, or −1. All surrogates of a column share it. */
  private synchronized int[] firstRanks(Series series) {
    if (firstRanks == null) {
      firstRanks = new int[series.values.length];
      Arrays.fill(firstRanks, -1);
      for (int start = 0, end; start < rows.length; start = end) {
        end = endOfTie(series, start);
        for (int r = start; r < end; r++) {
          firstRanks[rows[r]] = start;
        }
      }
    }
    return firstRanks;
  }

  /**
   * This ranking after each row of {@code before} has moved to that of its rank in {@code after}.
   */
  Ranking movedLike(Ranking before, Ranking after, int length) {
    if (rows == before.rows) {
      return new Ranking(after.rows, z);
    }
    int[] target = new int[length];
    for (int r = 0; r < rows.length; r++) {
      target[before.rows[r]] = after.rows[r];
    }
    return new Ranking(Arrays.stream(rows).map(t -> target[t]).toArray(), z);
  }

  int size() {
    return z.length;
  }

  boolean hasTies() {
    for (int r = 1; r < z.length; r++) {
      if (z[r] == z[r - 1]) {
        return true;
      }
    }
    return false;
  }

  /** The rank after the run of values that equal, in the series itself, the one of rank start. */
  int endOfTie(Series series, int start) {
    int end = start + 1;
    while (end < z.length
        && z[end] == z[start]
        && series.values[rows[end]] == series.values[rows[start]]) {
      end++;
    }
    return end;
  }

  /** The standardized values in time order, with NaN in the gaps. */
  double[] inTimeOrder(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    for (int r = 0; r < z.length; r++) {
      values[rows[r]] = z[r];
    }
    return values;
  }

  double quantile(double share) {
    return Quantile.of(z, share);
  }

  /** IQR / 1.349, which is 1 for Gaussian data. Where ties make it zero: 1, with a warning. */
  double robustScale(Run run) {
    double scale = (quantile(0.75) - quantile(0.25)) / IQR_OF_GAUSSIAN;
    if (scale > NEXT_TO_ZERO) {
      return scale;
    }
    run.warn(
        Warnings.Gravity.NOTE,
        "{column} has an interquartile range of zero{each}, so the rule uses the standard deviation; set the bins or bandwidths yourself to avoid that.");
    return 1;
  }

  /** The interquartile range, with the fallback of {@link #robustScale}. */
  double interquartileRange(Run run) {
    return IQR_OF_GAUSSIAN * robustScale(run);
  }
}
