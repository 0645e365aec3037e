package org.mutinfo.core.chart;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Dates and times of day on an axis, where they are seconds since the start of 1970. */
final class Times {
  static final double DAY = 86_400;

  /** Some 30,000 years; what lies further off is no date. */
  static final double LATEST = 1e12;

  private static final long DAY_MILLIS = 86_400_000;

  /** Round distances between ticks. */
  private record Steps(ChronoUnit unit, String pattern, List<Integer> counts) {}

  private static final List<Steps> STEPS =
      List.of(
          new Steps(ChronoUnit.MILLIS, "HH:mm:ss.SSS", List.of(1, 2, 5, 10, 20, 50, 100, 200, 500)),
          new Steps(ChronoUnit.SECONDS, "HH:mm:ss", List.of(1, 2, 5, 10, 15, 30)),
          new Steps(ChronoUnit.MINUTES, "HH:mm", List.of(1, 2, 5, 10, 15, 30)),
          new Steps(ChronoUnit.HOURS, "HH:mm", List.of(1, 2, 3, 6, 12)),
          new Steps(ChronoUnit.DAYS, "uuuu-MM-dd", List.of(1, 2, 4, 7, 14)),
          new Steps(ChronoUnit.MONTHS, "uuuu-MM", List.of(1, 2, 3, 6)),
          new Steps(
              ChronoUnit.YEARS, "uuuu", List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000)));

  private Times() {}

  /** Returns ticks at round times, at most so many. */
  static List<Ruler.Tick> ticks(double from, double to, int most) {
    for (Steps steps : STEPS) {
      for (int count : steps.counts) {
        if ((to - from) * 1000 < (double) most * count * steps.unit.getDuration().toMillis()) {
          return ticks(from, to, steps, count);
        }
      }
    }
    return List.of();
  }

  private static List<Ruler.Tick> ticks(double from, double to, Steps steps, int count) {
    List<LocalDateTime> times = new ArrayList<>();
    for (LocalDateTime time = floor(from, steps.unit, count);
        seconds(time) <= to;
        time = time.plus(count, steps.unit)) {
      if (seconds(time) >= from) {
        times.add(time);
      }
    }
    // Times of day need their date: at each midnight, or else at the first tick.
    boolean dated = steps.unit.isTimeBased() && !(from > -DAY / 2 && to < 1.5 * DAY);
    boolean midnight = times.stream().anyMatch(Times::isMidnight);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(steps.pattern, Locale.ROOT);
    List<Ruler.Tick> ticks = new ArrayList<>();
    for (LocalDateTime time : times) {
      String text = format.format(time);
      if (dated && isMidnight(time)) {
        text = time.toLocalDate().toString();
      } else if (dated && !midnight && ticks.isEmpty()) {
        text = time.toLocalDate() + " " + text;
      }
      ticks.add(new Ruler.Tick(seconds(time), text));
    }
    return ticks;
  }

  private static LocalDateTime floor(double seconds, ChronoUnit unit, int count) {
    LocalDateTime time = time(seconds);
    if (unit.getDuration().toMillis() > DAY_MILLIS) {
      int months = unit == ChronoUnit.YEARS ? 12 * count : count;
      int month = Math.floorDiv(12 * time.getYear() + time.getMonthValue() - 1, months) * months;
      return LocalDateTime.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1, 0, 0);
    }
    long step = count * unit.getDuration().toMillis();
    return time(Math.floorDiv(Math.round(seconds * 1000), step) * step / 1000.0);
  }

  /** The date, and the time of day unless it is midnight. A time without a date has none. */
  static String text(double seconds) {
    LocalDateTime time = time(seconds);
    if (isMidnight(time)) {
      return time.toLocalDate().toString();
    }
    return (seconds > 0 && seconds < DAY ? "" : time.toLocalDate() + " ") + time.toLocalTime();
  }

  static double seconds(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
  }

  private static LocalDateTime time(double seconds) {
    return LocalDateTime.ofInstant(
        Instant.ofEpochMilli(Math.round(seconds * 1000)), ZoneOffset.UTC);
  }

  private static boolean isMidnight(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT);
  }
}
