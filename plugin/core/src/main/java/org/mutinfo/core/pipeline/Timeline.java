package org.mutinfo.core.pipeline;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Label;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;

/**
 * A way to read the time of each row.
 *
 * @param columns the column that names the time, then any that refine it, as the hour does a date
 * @param scale what the numbers mean
 * @param reading gives NaN for a row without a time
 * @param origin what was subtracted from whole numbers, since nanoseconds do not fit into a double
 */
record Timeline(List<Integer> columns, Scale scale, ToDoubleFunction<Row> reading, long origin) {
  /** What a time is. All but the first count seconds. */
  enum Scale {
    NUMBER,
    TIME_OF_DAY,
    DATE,
    DATE_AND_TIME,
    UTC
  }

  private static final double YEAR = 365.2425 * Dates.DAY;
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)t\\s*[(\\[/_]\\s*([mµun]?s|sec|min|h|d)\\W*|(.*[\\W_])?"
              + "(time|timestamp|date|datetime|zeit|datum|fecha)([\\W_].*)?");

  /** Whether a name suggests a time. A capital T is as often a temperature. */
  static boolean isNamed(String name) {
    return name.equals(Columns.T.name()) || NAME.matcher(name).matches();
  }

  /** A column of numbers, of which {@code first} is the first. */
  static Timeline ofNumbers(int column, @Nullable Object first) {
    long origin = first instanceof Long whole && Math.abs(whole) > 1L << 52 ? whole : 0;
    return new Timeline(
        List.of(column),
        Scale.NUMBER,
        origin == 0
            ? row -> row.number(column)
            : row -> row.get(column) instanceof Long whole ? (double) (whole - origin) : Double.NaN,
        origin);
  }

  int column() {
    return columns.get(0);
  }

  double at(Row row) {
    double time = reading.applyAsDouble(row);
    return Double.isFinite(time) ? time : Double.NaN;
  }

  /** The step from one time to the next. A clock without a date passes midnight. */
  double step(double from, double to) {
    double step = to - from;
    return scale == Scale.TIME_OF_DAY && Math.max(from, to) <= Dates.DAY
        ? Math.IEEEremainder(step, Dates.DAY)
        : step;
  }

  /** Whether times are best written as text. */
  boolean isDated() {
    return scale != Scale.NUMBER;
  }

  /** A time as a number: a date is a year with its fraction. */
  double number(double time) {
    return scale == Scale.NUMBER || scale == Scale.TIME_OF_DAY
        ? time + (double) origin
        : 1970 + time / YEAR;
  }

  /** A time as text: a date follows ISO 8601. */
  String text(double time) {
    if (scale == Scale.NUMBER) {
      return Label.number(number(time));
    }
    long seconds = (long) Math.floor(time);
    LocalDateTime moment =
        LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
            .plusNanos(1000 * Math.round(1e6 * (time - (double) seconds)));
    return switch (scale) {
      case DATE -> moment.plusHours(12).toLocalDate().toString();
      case TIME_OF_DAY -> DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
      default ->
          DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment) + (scale == Scale.UTC ? "Z" : "");
    };
  }

  /** The length of a row, in a unit that suits it. Numbers have the name of their column. */
  Pace pace(double step, Schema schema) {
    if (scale == Scale.NUMBER) {
      return new Pace(step, schema.column(column()).name());
    }
    double months = 12 * step / YEAR;
    long whole = Math.round(months);
    // Four weeks are no month.
    if (whole > 0 && Math.abs(months - (double) whole) < 0.05) {
      return whole % 12 == 0
          ? new Pace((double) whole / 12, "years")
          : new Pace((double) whole, "months");
    }
    if (step > 0.99 * Dates.DAY) {
      return new Pace(step / Dates.DAY, "days");
    }
    if (step > 0.99 * 3600) {
      return new Pace(step / 3600, "hours");
    }
    return step > 0.99 * 60 ? new Pace(step / 60, "minutes") : new Pace(step, "seconds");
  }

  /** So many of a unit of time. */
  record Pace(double amount, String unit) {}
}
