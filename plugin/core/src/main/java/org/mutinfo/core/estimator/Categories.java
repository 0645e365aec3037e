package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.numeric.counting.Counts;

/** The estimates for a sample in which one column or both are categories. */
final class Categories {
  /** What is left beyond chance is scaled up by no more, since its scatter grows as much. */
  private static final double MOST_GAIN = 2;

  private static final int MOST_NEIGHBOURS = 24;

  /** The bias of plain counts, in nats, that is worth a warning. */
  private static final double BIASED = 0.05;

  private final Worksheet.Both<Series> columns;

  /** The column that is no category, if there is one. */
  private final @Nullable Ranking numbers;

  private final double[] psi;

  Categories(Worksheet sheet, Series.Form form, Run run) {
    columns = sheet.perColumn(series -> series);
    Series other = columns.x().isCategory() ? columns.y() : columns.x();
    numbers = other.isCategory() ? null : other.ranking(form, run);
    psi = Counts.digammas(numbers == null ? 0 : sheet.length());
    Stream.of(columns.x(), columns.y()).distinct().forEach(column -> warnOfLabels(column, run));
  }

  private static void warnOfLabels(Series column, Run run) {
    if (column.isLabels()) {
      column
          .about(run)
          .warn(
              "{column} has another class in most rows, as names and ids do, so nothing can be learnt from it; leave it out, or merge its classes.");
    }
  }

  /**
   * The observed shares for two categories, or else Ross's estimate for each k. Labels get none.
   */
  double[] plain(Pairs pairs, List<Integer> ks, Run run) {
    double[] nats = new double[ks.size()];
    if (columns.x().isLabels() || columns.y().isLabels()) {
      Arrays.fill(nats, Double.NaN);
    } else if (numbers == null) {
      int[] a = classes(columns.x(), pairs, 0);
      int[] b = classes(columns.y(), pairs, pairs.lag);
      Arrays.fill(nats, CategoryCounts.information(a, b));
      if (CategoryCounts.chance(a, b, run) > Math.max(BIASED, nats[0] / 4)) {
        run.warn(
            Warnings.Gravity.RESULT,
            "{column} has so many classes for its rows that plain counts read far too high; use the estimator auto.");
      }
    } else {
      int[] classes = onlyClasses(pairs);
      CategoryNeighbours ross = neighbours(numbers, pairs);
      Arrays.setAll(nats, s -> ross.information(classes, size -> ks.get(s), psi, run));
      Worksheet.warnOfTooFewPairs(Double.isNaN(nats[0]) ? nats.length : 0, run);
    }
    return nats;
  }

  /**
   * (I − E)·H / (H − E), where I is the plain estimate, E its mean without dependence and H the
   * smaller entropy. That is 0 on average for independent columns, and H where one determines the
   * other. Where both columns have a memory, E is that of series with such a memory.
   */
  double beyondChance(Pairs pairs, Run run) {
    return numbers == null
        ? ofTwo(classes(columns.x(), pairs, 0), classes(columns.y(), pairs, pairs.lag), run)
        : besideNumbers(onlyClasses(pairs), neighbours(numbers, pairs), run);
  }

  private static double ofTwo(int[] a, int[] b, Run run) {
    CategoryRuns first = new CategoryRuns(a);
    CategoryRuns second = new CategoryRuns(b);
    double chance =
        first.persist() && second.persist()
            ? (first.chance(moved -> CategoryCounts.information(moved, b), run)
                    + second.chance(moved -> CategoryCounts.information(a, moved), run))
                / 2
            : CategoryCounts.chance(a, b, run);
    return adjusted(
        CategoryCounts.information(a, b),
        chance,
        Math.min(CategoryCounts.entropy(a), CategoryCounts.entropy(b)));
  }

  private double besideNumbers(int[] classes, CategoryNeighbours ross, Run run) {
    // Classes of one row tell nothing, and must not leave the verdict to a few others.
    double share =
        (double) Arrays.stream(CategoryCounts.sizes(classes)).filter(size -> size > 1).sum()
            / classes.length;
    if (share == 0) {
      return 0;
    }
    ToDoubleFunction<int[]> estimate =
        some -> share * ross.information(some, Categories::k, psi, run);
    CategoryRuns runs = new CategoryRuns(classes);
    double chance =
        runs.persist() && CategoryRuns.persist(ross.inTimeOrder()) ? runs.chance(estimate, run) : 0;
    return adjusted(estimate.applyAsDouble(classes), chance, CategoryCounts.entropy(classes));
  }

  /** Many neighbours scatter less, but blur about k rows at each edge of a class. */
  private static int k(int size) {
    return (int) Math.max(1, Math.min(MOST_NEIGHBOURS, Math.rint(Math.sqrt(size) / 2)));
  }

  private static double adjusted(double nats, double chance, double entropy) {
    return (nats - chance)
        * (entropy - chance > entropy / MOST_GAIN ? entropy / (entropy - chance) : MOST_GAIN);
  }

  private CategoryNeighbours neighbours(Ranking ranking, Pairs pairs) {
    return new CategoryNeighbours(ranking, pairs, columns.x().isCategory() ? pairs.lag : 0);
  }

  private int[] onlyClasses(Pairs pairs) {
    return columns.x().isCategory()
        ? classes(columns.x(), pairs, 0)
        : classes(columns.y(), pairs, pairs.lag);
  }

  private static int[] classes(Series column, Pairs pairs, int back) {
    int[] classes = pairs.rows();
    Arrays.setAll(classes, i -> (int) column.values[classes[i] - back]);
    return classes;
  }
}
