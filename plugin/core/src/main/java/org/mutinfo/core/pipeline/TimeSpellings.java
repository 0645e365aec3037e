package org.mutinfo.core.pipeline;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Table;

/**
 * Works out how a column would be read as a time: as numbers, as dates, or with further columns.
 */
final class TimeSpellings {
  private static final List<String> PARTS = List.of("year", "month", "day", "hour", "minute");

  /** A column is of one form even if this share of its cells is not. */
  private static final double STRAYS = 0.1;

  private final FirstRows first;
  private final Table table;
  private final IntPredicate free;
  private final Run run;

  /** The columns whose dates make sense either way round, and whether the day is taken first. */
  private final Map<Integer, Boolean> doubts = new HashMap<>();

  /** The spellings of the {@code free} columns. */
  TimeSpellings(FirstRows first, Table table, IntPredicate free, Run run) {
    this.first = first;
    this.table = table;
    this.free = free;
    this.run = run;
  }

  /** Whether a column of text holds dates or times of day. */
  boolean holdsDates(int column) {
    return mostly(column, Dates::timeOfDay)
        || mostly(column, text -> Dates.seconds(text, true))
        || mostly(column, text -> Dates.seconds(text, false));
  }

  /** The timeline that is going to be used, once any doubt about its dates has been voiced. */
  Timeline announced(Timeline timeline) {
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

  /** The column as a time, or null if it holds other text. */
  @Nullable Timeline reading(int column) {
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

  IntStream candidates() {
    return IntStream.range(0, first.schema.size()).filter(free);
  }

  private static String text(Row row, int column) {
    return Objects.toString(row.get(column), "");
  }

  private String name(int column) {
    return NumberList.quote(first.schema.column(column).name());
  }
}
