package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * What the first rows of a table say of its columns: which one is the time, and which hold
 * measurements. Positions start at 0.
 */
public final class Roles {
  private final FirstRows first;
  private final Schema schema;
  private final IntPredicate free;
  private final TimeSpellings spellings;
  private final boolean timeIsChosen;
  final @Nullable Timeline time;

  /**
   * Looks at the first rows.
   *
   * @param groups the columns that are known to tell series apart
   * @param chosen the columns that are known to hold values
   * @param timeName as in {@link Preparation}
   */
  public Roles(Table table, int[] groups, Set<Integer> chosen, @Nullable String timeName, Run run) {
    first = new FirstRows(table, groups);
    schema = table.schema();
    free =
        c ->
            !chosen.contains(c)
                && schema.column(c).type() != Column.Type.VECTOR
                && Arrays.stream(groups).noneMatch(group -> group == c);
    spellings =
        new TimeSpellings(
            first, table, c -> free.test(c) && !SeriesColumns.hasGroupName(schema.column(c)), run);
    TimeSearch search = new TimeSearch(first, spellings);
    timeIsChosen = timeName != null;
    if (timeName == null) {
      time = search.best();
    } else {
      time = timeName.equals(Preparation.NO_TIME) ? null : search.in(schema.require(timeName));
    }
  }

  /** Whether a name is that of a time, as t, date and Time (s) are. */
  public static boolean suggestsTime(String name) {
    return Timeline.isNamed(name);
  }

  /** The columns that give the time, the chief one first. Empty if there is none. */
  public List<Integer> timeColumns() {
    return time == null ? List.of() : time.columns();
  }

  /** Whether the time is a date or a time of day. */
  public boolean isDated() {
    return time != null && time.isDated();
  }

  /** Whether a column could be asked about: it is no time, counter or label of single rows. */
  public boolean isMeasurement(int column) {
    if (!free.test(column) || timeColumns().contains(column)) {
      return false;
    }
    if (schema.column(column).type().isNumber()) {
      return !first.counts(first.course(first.numbers(column))) && !isIdentifier(column);
    }
    int distinct = first.distinct(column);
    return (distinct <= 10 || 2 * distinct <= first.cells(column).size())
        && !spellings.holdsDates(column);
  }

  /**
   * The columns that could be the one value column: {@code x} if it is a measurement, or else those
   * that are left once the less likely kinds are set aside. Empty if the table has no numbers.
   */
  public List<Integer> likelyValues() {
    List<Integer> left = numbers();
    left = preferring(left, c -> !timeColumns().contains(c));
    left = preferring(left, this::isMeasurement);
    left = preferring(left, c -> !first.course(first.numbers(c)).isMonotone());
    left = preferring(left, c -> name(c).equals(Columns.X.name()));
    left = preferring(left, c -> !hasGroupName(c) || 2 * first.distinct(c) > first.rows.size());
    left = preferring(left, c -> first.distinct(c) > 1);
    left = preferring(left, c -> !Timeline.isNamed(name(c)));
    return left.stream().sorted(Comparator.comparing(this::hasGroupName)).toList();
  }

  /** Says which column was taken for the values, unless it is x or no other came into question. */
  public void announce(int value, Run run) {

    boolean guessed =
        numbers().stream()
            .filter(c -> c != value && !hasGroupName(c) && first.distinct(c) > 1)
            .anyMatch(
                c ->
                    !timeColumns().contains(c)
                        || !(timeIsChosen
                            || isDated()
                            || Timeline.isNamed(name(c).toLowerCase(Locale.ROOT))));
    if (guessed && !name(value).equals(Columns.X.name())) {
      run.warn(
          Warnings.Gravity.NOTE,
          "The values are taken from "
              + NumberList.quote(name(value))
              + (time == null || time.column() == value
                  ? ""
                  : " and the time from " + NumberList.quote(name(time.column())))
              + "; choose the value column (--column) if you meant another.");
    }
  }

  /** Whether the time counts rows under the name that our generators give it. */
  boolean timeIsOurs() {
    return time != null
        && !time.isDated()
        && name(time.column()).equals(Columns.T.name())
        && first.cells(time.column()).stream()
            .allMatch(cell -> ((Number) cell).doubleValue() % 1 == 0)
        // A rounded temperature can rise in whole steps too, but it dwells on each.
        && (first.course(time).repeats() == 0
            || Stream.of(Columns.X, Columns.REALIZATION)
                .anyMatch(ours -> schema.indexOf(ours.name()) >= 0));
  }

  /** Whole numbers that never recur, and either fill their range or are called an id. */
  private boolean isIdentifier(int column) {
    double[] values =
        first.cells(column).stream().mapToDouble(cell -> ((Number) cell).doubleValue()).toArray();
    DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
    return values.length >= 20
        && Arrays.stream(values).allMatch(value -> value % 1 == 0)
        && first.distinct(column) == values.length
        && (span.getMax() - span.getMin() < values.length
            || name(column).matches("(?i)(.*[\\W_])?id"));
  }

  private List<Integer> numbers() {
    return IntStream.range(0, schema.size())
        .filter(free)
        .filter(c -> schema.column(c).type().isNumber())
        .boxed()
        .toList();
  }

  private static List<Integer> preferring(List<Integer> columns, Predicate<Integer> test) {
    List<Integer> passing = columns.size() < 2 ? columns : columns.stream().filter(test).toList();
    return passing.isEmpty() ? columns : passing;
  }

  private boolean hasGroupName(int column) {
    return SeriesColumns.hasGroupName(schema.column(column));
  }

  private String name(int column) {
    return schema.column(column).name();
  }
}
