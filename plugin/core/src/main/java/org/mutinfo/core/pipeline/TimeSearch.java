package org.mutinfo.core.pipeline;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Table;

/** Finds a table's time by what its columns hold. A name only decides between clocks. */
final class TimeSearch {
  private static final List<String> PARTS = List.of("year", "month", "day", "hour", "minute");

  /** A column is of one form even if this share of its cells is not. */
  private static final double STRAYS = 0.1;

  private final FirstRows first;
  private final Table table;
  private final IntPredicate free;

  /**
   * The columns whose dates make sense with day and month either way round, and how they are read.
   */
  private final Map<Integer, Boolean> doubts = new HashMap<>();

  private final Run run;

  /** A search among the {@code free} columns. */
  TimeSearch(FirstRows first, Table table, IntPredicate free, Run run) {
    this.first = first;
    this.table = table;
    this.free = free;
    this.run = run;
  }

  /** The likeliest time, if the table has one. */
  @Nullable Timeline best() {
    Timeline best = null;
    int highest = 0;
    for (int column : candidates().toArray()) {
      Timeline timeline = reading(column);
      int rank = timeline == null ? 0 : rank(timeline);
      if (rank > highest) {
        best = timeline;
        highest = rank;
      }
    }
    return best == null ? null : announced(best);
  }

  /** The time in a chosen column. */
  Timeline in(int column) {
    Timeline timeline = reading(column);
    if (timeline != null) {
      return announced(timeline);
    }
    if (first.rows.isEmpty()) {
      return first.numbers(column);
    }
    throw new InputException(
        "The time column "
            + name(column)
            + " holds neither numbers nor dates such as 2024-01-31 14:30.");
  }

  /** Whether a column of text holds dates or times of day. */
  boolean holdsDates(int column) {
    return mostly(column, Dates::timeOfDay)
        || mostly(column, text -> Dates.seconds(text, true))
        || mostly(column, text -> Dates.seconds(text, false));
  }

  private Timeline announced(Timeline timeline) {
    Boolean dayFirst = doubts.get(timeline.column());
    if (dayFirst != null) {
      run.warn(
          Warnings.Gravity.INPUT,
          String.format(
              "Day and month cannot be told apart in %s, so the %s is taken to come first; write dates as in 2024-01-31 to settle that.",
              name(timeline.column()), dayFirst ? "day" : "month"));
    }
    return timeline;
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

  private @Nullable Timeline reading(int column) {
    if (first.schema.column(column).type().isNumber()) {
      Timeline parts = part(0) == column && part(1) >= 0 ? parts() : null;
      if (parts != null) {
        return parts;
      }
      // As numbers, 20240131 and 20240201 are not a day apart.
      if (!mostly(
          column,
          text ->
              text.length() % 2 == 0 && text.chars().allMatch(Character::isDigit)
                  ? Dates.seconds(text, true)
                  : Double.NaN)) {
        return first.numbers(column);
      }
    } else if (!mostly(column, text -> Dates.seconds(text, true))
        && !mostly(column, text -> Dates.seconds(text, false))) {
      return mostly(column, Dates::timeOfDay)
          ? new Timeline(
              List.of(column),
              Timeline.Scale.TIME_OF_DAY,
              row -> Dates.timeOfDay(text(row, column)),
              0)
          : null;
    }
    return withClock(dates(column, isDayFirst(column)));
  }

  private Timeline dates(int column, boolean dayFirst) {
    ToDoubleFunction<Row> reading = row -> Dates.seconds(text(row, column), dayFirst);
    boolean zoned =
        first.cells(column).stream().limit(1).anyMatch(cell -> Dates.hasZone(cell.toString()));
    boolean clocked =
        first.rows.stream().mapToDouble(reading).anyMatch(time -> Math.abs(time % Dates.DAY) > 0);
    return new Timeline(
        List.of(column),
        zoned ? Timeline.Scale.UTC : clocked ? Timeline.Scale.DATE_AND_TIME : Timeline.Scale.DATE,
        reading,
        0);
  }

  /** Dates whose time of day stands in a column of its own. */
  private Timeline withClock(Timeline dates) {
    if (dates.scale() != Timeline.Scale.DATE || first.course(dates).repeats() == 0) {
      return dates;
    }
    int written =
        candidates()
            .filter(c -> c != dates.column() && mostly(c, Dates::timeOfDay))
            .findFirst()
            .orElse(-1);
    int clock = written >= 0 ? written : part(PARTS.indexOf("hour"));
    return clock < 0
        ? dates
        : new Timeline(
            List.of(dates.column(), clock),
            Timeline.Scale.DATE_AND_TIME,
            row ->
                dates.at(row)
                    + (written >= 0 ? Dates.timeOfDay(text(row, clock)) : 3600 * row.number(clock)),
            0);
  }

  /** A date that is spread over the columns year, month and so on. */
  private @Nullable Timeline parts() {
    List<Integer> columns =
        IntStream.range(0, PARTS.size()).map(this::part).takeWhile(c -> c >= 0).boxed().toList();
    Timeline timeline =
        new Timeline(
            columns,
            columns.size() > 3 ? Timeline.Scale.DATE_AND_TIME : Timeline.Scale.DATE,
            row -> {
              double[] parts = {0, 1, 1, 0, 0};
              for (int i = 0; i < columns.size(); i++) {
                parts[i] = row.number(columns.get(i));
              }
              return Dates.of(parts[0], parts[1], parts[2]) + 60 * (60 * parts[3] + parts[4]);
            },
            0);
    return first.course(timeline).isOrdered(STRAYS) ? timeline : null;
  }

  private int part(int index) {
    return candidates()
        .filter(c -> first.schema.column(c).type().isNumber())
        .filter(c -> first.schema.column(c).name().equalsIgnoreCase(PARTS.get(index)))
        .findFirst()
        .orElse(-1);
  }

  /** Looks for a day above 12, through the whole table if need be; else takes the evener steps. */
  private boolean isDayFirst(int column) {
    boolean[] differ = {false};
    @Nullable Boolean[] shown = {null};
    int[] seen = {0};
    FirstRows.scanWhile(
        table,
        row -> {
          run.checkCancelledAt(seen[0]++);
          String text = text(row, column);
          double dayFirst = Dates.seconds(text, true);
          double monthFirst = Dates.seconds(text, false);
          if (Double.isNaN(dayFirst) != Double.isNaN(monthFirst)) {
            shown[0] = Double.isNaN(monthFirst);
          }
          differ[0] |= Math.abs(dayFirst - monthFirst) > 0;
          // A spelling that allows no doubt shows a day that differs from its month.
          boolean plain = !differ[0] && dayFirst == monthFirst && !isDayOfItsMonth(dayFirst);
          return shown[0] == null && !plain;
        });
    if (shown[0] != null || !differ[0]) {
      return !Boolean.FALSE.equals(shown[0]);
    }
    boolean dayFirst = unevenness(dates(column, true)) < unevenness(dates(column, false));
    doubts.put(column, dayFirst);
    return dayFirst;
  }

  private static boolean isDayOfItsMonth(double time) {
    LocalDate day = LocalDate.ofEpochDay((long) Math.floor(time / Dates.DAY));
    return day.getDayOfMonth() == day.getMonthValue();
  }

  /** The longest step over the shortest. */
  private double unevenness(Timeline timeline) {
    double[] steps = first.course(timeline).steps();
    return steps.length == 0 ? 0 : steps[steps.length - 1] / steps[0];
  }

  private boolean mostly(int column, ToDoubleFunction<String> reading) {
    List<Object> cells = first.cells(column);
    double allowed = STRAYS * cells.size();
    long failures =
        cells.stream()
            .filter(cell -> Double.isNaN(reading.applyAsDouble(cell.toString())))
            .limit((long) allowed + 1)
            .count();
    return !cells.isEmpty() && failures <= allowed;
  }

  private IntStream candidates() {
    return IntStream.range(0, first.schema.size()).filter(free);
  }

  private static String text(Row row, int column) {
    return Objects.toString(row.get(column), "");
  }

  private String name(int column) {
    return NumberList.quote(first.schema.column(column).name());
  }
}
