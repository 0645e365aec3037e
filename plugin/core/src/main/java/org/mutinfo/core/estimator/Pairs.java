package org.mutinfo.core.estimator;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/** The pairs (x[t], y[t − lag]) at one lag. A gap removes the pairs that hold it, and no more. */
final class Pairs {
  final int lag;

  /** The rows t at which both members exist, gaps aside: {@code from} to {@code to - 1}. */
  final int from;

  final int to;

  private final double[] x;
  private final double[] y;
  private final boolean gaps;
  private final @Nullable IntPredicate kept;
  private final int count;

  Pairs(Series x, Series y, int lag) {
    this(x.values, y.values, x.hasGaps() || y.hasGaps(), lag, null);
  }

  private Pairs(double[] x, double[] y, boolean gaps, int lag, @Nullable IntPredicate kept) {
    this.x = x;
    this.y = y;
    this.lag = lag;
    this.gaps = gaps;
    this.kept = kept;
    from = Math.max(0, lag);
    to = Math.max(from, x.length + Math.min(0, lag));
    int complete = to - from;
    for (int t = from; gaps && t < to; t++) {
      complete -= has(t) ? 0 : 1;
    }
    count = complete;
  }

  /** The pairs at those rows that pass a test, as if the others were gaps. */
  Pairs keeping(IntPredicate rows) {
    return new Pairs(x, y, true, lag, rows);
  }

  /** The number of complete pairs, m. */
  int count() {
    return count;
  }

  /** Whether there is a complete pair at row t. */
  boolean has(int t) {
    return t >= from && t < to && (!gaps || isComplete(t));
  }

  private boolean isComplete(int t) {
    return Double.isFinite(x[t]) && Double.isFinite(y[t - lag]) && (kept == null || kept.test(t));
  }

  /** Whether the pairs at two rows are equal. */
  boolean repeats(int t, int other) {
    return x[t] == x[other] && y[t - lag] == y[other - lag];
  }

  /** The rows of the complete pairs, ascending. */
  int[] rows() {
    int[] rows = new int[count];
    if (!gaps) {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = from + i;
      }
      return rows;
    }
    for (int t = from, i = 0; i < count; t++) {
      rows[i] = t;
      i += has(t) ? 1 : 0;
    }
    return rows;
  }

  /** The rows of a column that are in no pair: of x for a shift of 0, and of y for the lag. */
  int[] unpaired(int shift) {
    int[] rows = new int[x.length - count];
    for (int row = 0, i = 0; i < rows.length; row++) {
      row = !gaps && row + shift == from ? to - shift : row;
      rows[i] = row;
      i += has(row + shift) ? 0 : 1;
    }
    return rows;
  }

  /** The bins of x, in which the rows that are not kept have become gaps too. */
  char[] keptBins(char[] bins, int gap) {
    if (kept == null) {
      return bins;
    }
    char[] some = bins.clone();
    for (int t = from; t < to; t++) {
      some[t] = kept.test(t) ? bins[t] : (char) gap;
    }
    return some;
  }

  /** The pairs as sorted points. The series were sorted once, so a lag costs linear time. */
  Points points(Ranking xRanking, Ranking yRanking, Run run) {
    double[] ys = new double[count];
    int[] byRow = new int[to];
    for (int r = 0, next = 0; next < count; r++) {
      run.checkCancelledAt(r);
      int t = yRanking.rows[r] + lag;
      if (has(t)) {
        ys[next] = yRanking.z[r];
        byRow[t] = next++;
      }
    }
    double[] xs = new double[count];
    int[] ranks = new int[count];
    int[] time = new int[count];
    for (int r = 0, next = 0; next < count; r++) {
      run.checkCancelledAt(r);
      int t = xRanking.rows[r];
      if (has(t)) {
        xs[next] = xRanking.z[r];
        ranks[next] = byRow[t];
        time[next++] = t;
      }
    }
    return new Points(xs, ys, ranks, time);
  }

  /** The y-ranks of {@link #points} alone, in half the time. */
  int[] yRanks(Ranking xRanking, Ranking yRanking, Run run) {
    int[] byRow = new int[to];
    for (int r = 0, next = 0; next < count; r++) {
      run.checkCancelledAt(r);
      if (has(yRanking.rows[r] + lag)) {
        byRow[yRanking.rows[r] + lag] = next++;
      }
    }
    int[] ranks = new int[count];
    for (int r = 0, next = 0; next < count; r++) {
      run.checkCancelledAt(r);
      if (has(xRanking.rows[r])) {
        ranks[next++] = byRow[xRanking.rows[r]];
      }
    }
    return ranks;
  }
}
