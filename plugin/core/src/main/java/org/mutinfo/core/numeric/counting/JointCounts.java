package org.mutinfo.core.numeric.counting;

import java.util.List;
import org.mutinfo.core.Run;

/** The two-dimensional histogram of lagged pairs, reduced to the sums of c·ln c that I needs. */
public final class JointCounts {
  private static final int LARGEST_TABLE = 1 << 22;

  private final int bins;
  private final int[] rows;
  private final int[] columns;
  private final Occupancy occupancy;
  private final boolean notesOccupancy;
  private double cells;

  /**
   * Counts the pairs {@code (x[t], y[t - lag])} for t from {@code from} to {@code to - 1}. The bin
   * numbered {@code bins} holds the missing values, and is left out.
   *
   * @param notesOccupancy whether {@link #occupancies} will be asked for, which takes time
   */
  public JointCounts(
      char[] x, char[] y, int bins, int lag, int from, int to, boolean notesOccupancy, Run run) {
    this.notesOccupancy = notesOccupancy;
    this.bins = bins;
    occupancy = new Occupancy((long) bins * bins);
    rows = new int[bins + 1];
    columns = new int[bins + 1];
    if ((long) bins * bins <= Math.min(LARGEST_TABLE, 4L * (to - from))) {
      countInTable(x, y, lag, from, to);
    } else {
      countRowByRow(x, y, lag, from, to, run);
    }
  }

  /** Σ c·ln c over the cells. */
  public double cells() {
    return cells;
  }

  /** Σ c·ln c over the rows and over the columns. */
  public double margins() {
    double sum = 0;
    for (int b = 0; b < bins; b++) {
      sum += rows[b] * Counts.log(rows[b]) + columns[b] * Counts.log(columns[b]);
    }
    return sum;
  }

  /** The occupancy of the cells, of the rows and of the columns. */
  public List<Occupancy> occupancies() {
    List<Occupancy> all = List.of(occupancy, new Occupancy(bins), new Occupancy(bins));
    for (int b = 0; b < bins; b++) {
      all.get(1).add(rows[b]);
      all.get(2).add(columns[b]);
    }
    return all;
  }

  private void countInTable(char[] x, char[] y, int lag, int from, int to) {
    int width = bins + 1;
    int[] table = new int[2 * Integer.highestOneBit(width * width)];
    for (int t = from; t < to; t++) {
      // The mask changes no index. It lets the JIT compiler drop its check of the bounds.
      table[(x[t] * width + y[t - lag]) & (table.length - 1)]++;
    }
    for (int row = 0; row < bins; row++) {
      for (int column = 0; column < bins; column++) {
        add(row, column, table[row * width + column]);
      }
    }
  }

  /**
   * For a table that would be mostly empty: sorts the pairs by row, and keeps one row at a time.
   */
  private void countRowByRow(char[] x, char[] y, int lag, int from, int to, Run run) {
    int[] ends = new int[bins + 2];
    for (int t = from; t < to; t++) {
      ends[x[t] + 1]++;
    }
    for (int row = 0; row <= bins; row++) {
      ends[row + 1] += ends[row];
    }
    char[] byRow = new char[to - from];
    for (int t = from; t < to; t++) {
      run.checkCancelledAt(t);
      byRow[ends[x[t]]++] = y[t - lag];
    }
    int[] counts = new int[bins + 1];
    for (int row = 0, start = 0; row < bins; start = ends[row++]) {
      for (int i = start; i < ends[row]; i++) {
        counts[byRow[i]]++;
      }
      counts[bins] = 0;
      for (int i = start; i < ends[row]; i++) {
        add(row, byRow[i], counts[byRow[i]]);
        counts[byRow[i]] = 0;
      }
    }
  }

  private void add(int row, int column, int count) {
    rows[row] += count;
    columns[column] += count;
    if (notesOccupancy) {
      occupancy.add(count);
    }
    cells += count * Counts.log(count);
  }
}
