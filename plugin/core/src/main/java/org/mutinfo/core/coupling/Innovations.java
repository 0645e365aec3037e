package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.RadixSort;
import org.mutinfo.core.numeric.neighbour.Halving;

/**
 * Surrogates of a target that depends on its conditions as before, and on nothing else. Each value
 * is its {@link Forecast} plus the error of another row with similar conditions; the target's own
 * values are then handed out in that order, so that piles and classes stay what they were.
 *
 * <p>The source is left alone. It keeps its memory and its ties to the conditions, on which the
 * estimator's bias depends, and which a rotation would cut.
 */
final class Innovations {
  /** Rows that trade their errors. Few enough to share the size and skew of their errors. */
  private static final int CELL = 16;

  private final int length;
  private final int[] rows;
  private final int[] cells;
  private final double[] fitted;
  private final double[] errors;

  /** The target's coordinates, and the values that they stand for, ascending. */
  private final double[] ascending;

  private final double[] raw;

  /** Takes a target and conditions that vary, and that have at least one complete row. */
  Innovations(TermColumns columns, String target, List<Term> given, Run run) {
    Term now = new Term(target, 0);
    length = columns.length();
    rows = columns.rows(Term.joined(List.of(now), given));
    double[][] axes = columns.axes(given, rows);
    double[] values = columns.axis(now, rows);
    cells = Halving.order(axes, CELL, run);
    fitted = new Forecast(axes, values, rows).fitted(run);
    errors = IntStream.range(0, rows.length).mapToDouble(i -> values[i] - fitted[i]).toArray();
    int[] order = RadixSort.order(values, values.length, run);
    ascending = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    double[] column = columns.column(target).series().values();
    raw = Arrays.stream(order).mapToDouble(i -> column[rows[i]]).toArray();
  }

  /**
   * One surrogate in time order, with values in the complete rows. Several threads may call at
   * once.
   */
  double[] surrogate(RandomStream random, Run run) {
    int[] donors = cells.clone();
    for (int from = 0; from < donors.length; from += CELL) {
      random.shuffle(donors, from, Math.min(donors.length, from + CELL));
    }
    double[] drawn = new double[rows.length];
    for (int i = 0; i < drawn.length; i++) {
      drawn[cells[i]] = fitted[cells[i]] + errors[donors[i]];
    }
    int[] order = RadixSort.order(drawn, drawn.length, run);
    // Within a pile, the jitter must not follow the forecast.
    for (int from = 0, to = 1; to <= order.length; to++) {
      if (to == order.length || raw[to] != raw[from]) {
        random.shuffle(order, from, to);
        from = to;
      }
    }
    double[] column = new double[length];
    for (int rank = 0; rank < order.length; rank++) {
      column[rows[order[rank]]] = ascending[rank];
    }
    return column;
  }
}
