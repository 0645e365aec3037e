package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.table.Columns;

/** Finds a table's time by what its columns hold. A name only decides between clocks. */
final class TimeSearch {
  /** A clock is in order even if this share of its steps goes the other way. */
  private static final double STRAYS = 0.1;

  private final FirstRows first;
  private final TimeSpellings spellings;

  TimeSearch(FirstRows first, TimeSpellings spellings) {
    this.first = first;
    this.spellings = spellings;
  }

  /** The likeliest time, if the table has one. */
  @Nullable Timeline best() {
    Timeline best = null;
    int highest = 0;
    for (int column : spellings.candidates().toArray()) {
      Timeline timeline = spellings.reading(column);
      int rank = timeline == null ? 0 : rank(timeline);
      if (rank > highest) {
        best = timeline;
        highest = rank;
      }
    }
    return best == null ? null : spellings.announced(best);
  }

  /** The time in a chosen column. */
  Timeline in(int column) {
    Timeline timeline = spellings.reading(column);
    if (timeline != null) {
      return spellings.announced(timeline);
    }
    if (first.rows.isEmpty()) {
      return first.numbers(column);
    }
    throw new InputException(
        "The time column "
            + NumberList.quote(first.schema.column(column).name())
            + " holds neither numbers nor dates such as 2024-01-31 14:30.");
  }

  /**
   * How surely this is the time: 0 if it is none, and 1 for a clock whose rows are out of order.
   */
  private int rank(Timeline timeline) {
    FirstRows.Course course = first.course(timeline);
    String name = first.schema.column(timeline.column()).name();

    int inOrder = course.repeats() == 0 ? 6 : 4;
    if (timeline.isDated()) {
      int day = timeline.scale() == Timeline.Scale.TIME_OF_DAY ? 0 : 1;
      return course.isOrdered(STRAYS) ? inOrder + day : Math.min(1, course.steps().length);
    }
    boolean named =
        Timeline.isNamed(name) || (course.isMonotone() && holdsUnixTimes(timeline.column()));
    boolean rising = course.rises() > course.falls();
    // A bare t that falls may be a body cooling, and must not turn the table round unless it
    // counts.
    boolean trusted = named && (rising || !name.equals(Columns.T.name()));
    if (trusted && course.isOrdered(course.repeats() == 0 ? STRAYS : 0)) {
      return inOrder;
    }
    if (first.counts(course)) {
      return named ? inOrder : rising ? 3 : 2;
    }
    return (named || name.equalsIgnoreCase("index")) && isJumbledClock(timeline.column(), course)
        ? 1
        : 0;
  }

  /**
   * Whether a column mostly ticks on by one step, or holds each of its even steps equally often.
   */
  private boolean isJumbledClock(int column, FirstRows.Course course) {
    double[] steps = course.steps();
    if (steps.length < 2) {
      return false;
    }
    double usual = steps[(steps.length - 1) / 2];
    long ticks = Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < 0.02).count();
    if (course.isOrdered(0.25) && ticks >= 0.75 * (steps.length + course.repeats())) {
      return true;
    }
    SortedMap<Double, Integer> counts = new TreeMap<>();
    first
        .cells(column)
        .forEach(cell -> counts.merge(((Number) cell).doubleValue(), 1, Integer::sum));
    double[] values = counts.keySet().stream().mapToDouble(value -> value).toArray();
    double[] apart =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    return (first.isUnique(column) || Set.copyOf(counts.values()).size() == 1)
        && (Arrays.stream(values).allMatch(value -> value % 1 == 0)
            || new FirstRows.Course(apart.length, 0, 0, apart).counts(0));
  }

  /** Seconds, or their thousandths and so on, from 1970 to a day between 2001 and 2039. */
  private boolean holdsUnixTimes(int column) {
    return first.cells(column).stream()
        .map(cell -> ((Number) cell).doubleValue())
        .allMatch(
            time ->
                DoubleStream.of(1e9, 1e12, 1e15, 1e18)
                    .anyMatch(unit -> time >= unit && time < 2.2 * unit));
  }
}
