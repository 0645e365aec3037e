package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.surrogate.SharedPattern;

/** How one column runs down the rows: whether it has a memory, and whether it is sorted. */
final class Course {
  /** Far enough for the months of a year and the hours of a day. */
  private static final int LONGEST_LAG = 24;

  /** The share of columns without a memory that are taken to have one, which costs them nothing. */
  private static final double LEVEL = 0.01;

  private static final double QUARTILE = 0.6745;

  /**
   * A block of classes is this many times as long as it takes their agreement to fall to a tenth.
   */
  private static final int MEMORIES = 12;

  private static final double FORGOTTEN = 0.1;

  /** Fewer blocks would often bring a calendar's phases into line again. */
  private static final int FEWEST_BLOCKS = 6;

  private static final int MOST_BLOCKS = 32;

  final Series column;

  /** Normal scores, or classes. */
  final double[] values;

  /** The rows that hold a value. */
  final int[] rows;

  final boolean remembers;

  /** The number of stretches of equal values if the rows are sorted by this column, or else 0. */
  final int sortedRuns;

  /** Its own trend and its strongest cycle. */
  final SharedPattern pattern;

  /**
   * Into how many blocks it can be cut without harm to its memory, if it may be a calendar; else 0.
   */
  final int blocks;

  Course(Series column, Run run) {
    this.column = column;
    boolean barren = PairSearch.isBarren(column);
    double[] raw = column.values();
    rows = IntStream.range(0, raw.length).filter(t -> Double.isFinite(raw[t])).toArray();
    values = column.normalScores(run).values();
    sortedRuns = barren ? 0 : sortedRuns();
    remembers = !barren && (sortedRuns > 0 || hasMemory(run));
    pattern =
        remembers && !column.isCategory()
            ? SharedPattern.of(List.of(column, column), run)
            : new SharedPattern(false, Double.NaN);
    blocks = remembers ? blocks(run) : 0;
  }

  private int blocks(Run run) {
    int period = (int) Math.rint(pattern.period());
    int length = rows.length;
    if (column.isCategory()) {
      double byChance = sameByChance();
      double faint = Math.max(0, FORGOTTEN * (same(1) - byChance));
      int memory = 1;
      while (MEMORIES * memory < length && same(memory) - byChance > faint) {
        run.checkCancelled();
        memory += 1 + memory / 8;
      }
      length = MEMORIES * memory;
    } else if (period > 0 && same(period) > 0.8 && same(period / 2) < 0.5) {
      length = period;
    }
    return rows.length / length < 3
        ? 0
        : Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, rows.length / length));
  }

  /** The share of values that recur so many values later. */
  private double same(int lag) {
    double[] raw = column.values();
    return (double)
            IntStream.range(lag, rows.length)
                .filter(i -> raw[rows[i]] == raw[rows[i - lag]])
                .count()
        / (rows.length - lag);
  }

  private double sameByChance() {
    double[] shares = new double[rows.length];
    Arrays.stream(rows).forEach(t -> shares[(int) values[t]] += 1.0 / rows.length);
    return Arrays.stream(shares).map(share -> share * share).sum();
  }

  private int sortedRuns() {
    double[] raw = column.values();
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < rows.length; i++) {
      rises += raw[rows[i]] > raw[rows[i - 1]] ? 1 : 0;
      falls += raw[rows[i]] < raw[rows[i - 1]] ? 1 : 0;
    }
    // Classes are numbered as they first appear, so sorted ones only rise.
    return rises == 0 || falls == 0 ? rises + falls + 1 : 0;
  }

  /** Half the level goes to lag 1, where most memories are strongest. */
  private boolean hasMemory(Run run) {
    int[] classes =
        Arrays.stream(rows)
            .map(t -> column.isCategory() ? (int) values[t] : quarter(values[t]))
            .toArray();
    for (int lag = 1; lag <= Math.min(LONGEST_LAG, classes.length / 4); lag++) {
      run.checkCancelled();
      double p = column.isCategory() ? ofRepeats(classes, lag) : ofTable(classes, lag);
      if (p < LEVEL / 2 / (lag == 1 ? 1 : LONGEST_LAG)) {
        return true;
      }
    }
    return false;
  }

  private static int quarter(double score) {
    return score < 0 ? (score < -QUARTILE ? 0 : 1) : (score < QUARTILE ? 2 : 3);
  }

  /** The p of Pearson's test on the quarters of values so many rows apart. It sees bursts too. */
  private static double ofTable(int[] quarters, int lag) {
    int[] cells = new int[16];
    double[] later = new double[4];
    double[] earlier = new double[4];
    for (int i = lag; i < quarters.length; i++) {
      cells[4 * quarters[i] + quarters[i - lag]]++;
      later[quarters[i]]++;
      earlier[quarters[i - lag]]++;
    }
    double chiSquare = 0;
    for (int c = 0; c < cells.length; c++) {
      double expected = later[c / 4] * earlier[c % 4] / (quarters.length - lag);
      chiSquare += expected > 0 ? (cells[c] - expected) * (cells[c] - expected) / expected : 0;
    }
    return Gamma.regularizedGammaQ(4.5, chiSquare / 2);
  }

  /** The p of the number of classes that recur so many rows later. */
  private static double ofRepeats(int[] classes, int lag) {
    double n = classes.length;
    double[] sizes = new double[Arrays.stream(classes).max().orElse(0) + 1];
    int repeats = 0;
    for (int i = 0; i < classes.length; i++) {
      sizes[classes[i]]++;
      repeats += i >= lag && classes[i] == classes[i - lag] ? 1 : 0;
    }
    double two = Arrays.stream(sizes).map(size -> size * (size - 1)).sum() / (n * (n - 1));
    double three =
        Arrays.stream(sizes).map(size -> size * (size - 1) * (size - 2)).sum()
            / (n * (n - 1) * (n - 2));
    double variance = (n - lag) * Math.max(0, two + two * two - 2 * three) + 1;
    return Erf.erfc((repeats - (n - lag) * two - 0.5) / Math.sqrt(2 * variance)) / 2;
  }
}
