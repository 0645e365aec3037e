package org.mutinfo.core.coupling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.AlikeWarnings;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Surrogates;

/**
 * What the order of a table's rows means, and so which null suits a pair. A shuffle is exact if
 * either column has no memory. It also suits columns that owe their memory to a sorting of the
 * table, where a shift would keep the very dependence that is tested. All other pairs are time
 * series.
 */
final class RowOrder {
  /** Cycles whose periods differ by less are taken for one. */
  private static final double SAME_PERIOD = 1.05;

  private final NavigableMap<String, Course> courses = new TreeMap<>();

  /** The finest of the columns by which the rows are sorted. */
  private final @Nullable Course key;

  /**
   * The columns that owe their memory to that sorting, by name, with the rows in a random order.
   */
  private final Map<String, Series> unsorted = new HashMap<>();

  RowOrder(List<Series> columns, boolean timed, int seed, Run run) {
    Course[] all = new Course[columns.size()];
    run.forEach(
        all.length,
        100L * columns.get(0).values().length,
        (c, turn) -> all[c] = new Course(columns.get(c), turn.part(0)));
    Arrays.stream(all).forEach(course -> courses.put(course.column.name(), course));
    Course finest =
        courses.values().stream()
            .filter(course -> !timed && course.sortedRuns > 0)
            .max(Comparator.comparingInt(course -> course.sortedRuns))
            .orElse(null);
    if (finest != null) {
      int[] rows = IntStream.range(0, finest.column.values().length).toArray();
      new RandomStream(seed, "unsorted rows").shuffle(rows, 0, rows.length);
      Sorting.followers(finest, courses.values())
          .forEach(
              course -> unsorted.put(course.column.name(), course.column.rearranged(rows, run)));
    }
    key = finest;
  }

  private Course course(Series column) {
    return Objects.requireNonNull(courses.get(column.name()));
  }

  private boolean isSorted(List<Series> pair) {
    return pair.stream().allMatch(column -> unsorted.containsKey(column.name()));
  }

  /** A pair without the sorting of its rows, which an estimator would take for a slow drift. */
  List<Series> unsorted(List<Series> pair) {
    return isSorted(pair)
        ? pair.stream().map(column -> unsorted.getOrDefault(column.name(), column)).toList()
        : pair;
  }

  NullHypothesis hypothesis(List<Series> pair) {
    return pair.stream().allMatch(column -> course(column).remembers) && !isSorted(pair)
        ? NullHypothesis.SHIFT
        : NullHypothesis.SHUFFLE;
  }

  /**
   * The surrogates of a pair for a test of so many lags. Their columns may come in either order.
   */
  Surrogates surrogates(List<Series> pair, int lags, int wanted, int seed, Run run) {
    NullHypothesis hypothesis = hypothesis(pair);
    Course first = course(pair.get(0));
    Course second = course(pair.get(1));
    boolean moveFirst =
        hypothesis == NullHypothesis.SHIFT
            ? first.blocks > second.blocks
            : !first.remembers && second.remembers;
    List<Series> columns = moveFirst ? List.of(pair.get(1), pair.get(0)) : pair;
    int blocks = Math.max(first.blocks, second.blocks);
    if (hypothesis == NullHypothesis.SHIFT && blocks > 0) {
      return NullHypothesis.inBlocks(columns, blocks);
    }
    return hypothesis
        .forManyLags(columns, lags)
        .orElseGet(
            () -> hypothesis.surrogates(columns, wanted, new RandomStream(seed, "shifts"), run));
  }

  /** Warns once of a shared trend and once of a shared cycle, however many columns have them. */
  void warn(@Nullable String target, Run run) {
    List<String> trending = names(course -> course.pattern.trend());
    if (key != null && !unsorted.isEmpty() && unsorted.keySet().containsAll(trending)) {
      String sorting = key.column.name();
      List<String> others = trending.stream().filter(name -> !name.equals(sorting)).toList();
      if (isShared(others, target)) {
        run.about(sorting)
            .warn(
                Warnings.Gravity.NOTE,
                listed(others)
                    + " rise or fall with {column}, by which the rows are sorted; if that stands for time, they share a trend, which is best removed first (--detrend linear).");
      }
    } else if (isShared(trending, target)) {
      run.warn(
          Warnings.Gravity.RESULT,
          listed(trending)
              + " each follow a trend, which alone makes them dependent; if that is not the coupling you look for, remove it first (--detrend linear).");
    }
    Optional<Double> commonest =
        courses.values().stream()
            .filter(course -> target == null || course.column.name().equals(target))
            .map(course -> course.pattern.period())
            .max(Comparator.comparingInt(period -> cycling(period).size()));
    List<String> cycling = cycling(commonest.orElse(Double.NaN));
    if (isShared(cycling, target)) {
      double period =
          Summary.of(
                  cycling.stream()
                      .map(courses::get)
                      .mapToDouble(course -> Objects.requireNonNull(course).pattern.period())
                      .toArray())
              .median();
      run.warn(
          Warnings.Gravity.RESULT,
          listed(cycling)
              + " share a cycle of about "
              + new BigDecimal(period)
                  .round(new MathContext(3))
                  .stripTrailingZeros()
                  .toPlainString()
              + " rows, which alone makes them dependent; if that is not the coupling you look for, remove it first (--season with its exact length).");
    }
  }

  private List<String> cycling(double period) {
    return names(
        course ->
            !unsorted.containsKey(course.column.name())
                && course.pattern.period() < period * SAME_PERIOD
                && period < course.pattern.period() * SAME_PERIOD);
  }

  private List<String> names(Predicate<Course> test) {
    return courses.values().stream().filter(test).map(course -> course.column.name()).toList();
  }

  private static boolean isShared(List<String> names, @Nullable String target) {
    return names.size() > 1 && (target == null || names.contains(target));
  }

  private static String listed(List<String> names) {
    return AlikeWarnings.listed(names.stream().map(NumberList::quote).toList());
  }
}
