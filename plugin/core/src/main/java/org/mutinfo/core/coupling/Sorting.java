package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Tells a table that is sorted by a column from a time series in which that column happens to rise.
 * In a sorted table every column is a function of the key, plus scatter that has no memory.
 */
final class Sorting {
  /** Memory counts from so many standard errors on. */
  private static final double CLEAR = 2.5;

  /** Over this share of the rows, a function of the key is nearly a straight line. */
  private static final int STRETCHES = 12;

  /** Fewer rows with one value of a numeric key are too few to show a memory among them. */
  private static final int LONG_TIE = 15;

  private final double[] keys;

  /** The mean number of rows with one value of the key, if those are looked at alone; else 0. */
  private final int tie;

  private Sorting(Course key) {
    keys = key.column.values();
    int mean = key.rows.length / key.sortedRuns;
    tie = mean >= (key.column.isCategory() ? 4 : LONG_TIE) ? mean : 0;
  }

  /** The columns that owe their memory to the key, itself included. None unless two in three do. */
  static List<Course> followers(Course key, Collection<Course> all) {
    Sorting sorting = new Sorting(key);
    List<Course> remembering = all.stream().filter(course -> course.remembers).toList();
    List<Course> followers =
        remembering.stream()
            .filter(course -> course.sortedRuns > 0 || sorting.explains(course))
            .toList();
    long scattered = followers.stream().filter(course -> course.sortedRuns == 0).count();
    return scattered >= 2L * (remembering.size() - followers.size()) ? followers : List.of();
  }

  /** Scatter without memory leaves neighbours no more alike than rows a little further apart. */
  private boolean explains(Course course) {
    int[] rows = course.rows;
    boolean category = course.column.isCategory();
    double[] shares =
        Arrays.stream(rows)
            .mapToDouble(
                t -> category ? course.values[t] : Erf.erfc(course.values[t] / Math.sqrt(2)) / 2)
            .toArray();
    DoubleBinaryOperator distance = (a, b) -> category ? (a == b ? 0 : 1) : Math.abs(a - b);
    int apart = Math.max(4, (int) Math.sqrt(rows.length) / 3);
    apart = tie == 0 ? apart : Math.min(apart, tie / 2);
    double near = 0;
    double gain = 0;
    double squares = 0;
    for (int i = apart; i < rows.length; i++) {
      if (tie == 0 || keys[rows[i]] == keys[rows[i - apart]]) {
        double step = distance.applyAsDouble(shares[i], shares[i - 1]);
        double more = distance.applyAsDouble(shares[i], shares[i - apart]) - step;
        near += step;
        gain += more;
        squares += more * more;
      }
    }
    // A function without any scatter crosses its range only a few times.
    boolean function = tie == 0 && near < Math.min(5, rows.length / 30.0);
    return function
        || gain <= 0.05 * near
        || (category ? gain < CLEAR * Math.sqrt(squares) : !scatterRemembers(rows, shares));
  }

  /**
   * Whether neighbours deviate alike from a line through their stretch, or from their tie's mean.
   */
  private boolean scatterRemembers(int[] rows, double[] shares) {
    double products = 0;
    double squares = 0;
    int fitted = 0;
    for (int from = 0, to; from < rows.length; from = to) {
      to = end(rows, from);
      SimpleRegression line = new SimpleRegression();
      for (int i = from; i < to; i++) {
        line.addData(i, shares[i]);
      }
      double mean = Arrays.stream(shares, from, to).average().orElseThrow();
      boolean sloping = tie == 0 && to - from > 1;
      fitted += sloping ? 2 : 1;
      double before = 0;
      for (int i = from; i < to; i++) {
        double left = shares[i] - (sloping ? line.predict(i) : mean);
        products += left * before;
        squares += left * left;
        before = left;
      }
    }
    // Each fitted number takes 1/n off the correlation of neighbours.
    return products / squares + (double) fitted / rows.length > CLEAR / Math.sqrt(rows.length);
  }

  private int end(int[] rows, int from) {
    if (tie == 0) {
      return Math.min(rows.length, from + Math.max(LONG_TIE, rows.length / STRETCHES + 1));
    }
    int to = from + 1;
    while (to < rows.length && keys[rows[to]] == keys[rows[from]]) {
      to++;
    }
    return to;
  }
}
