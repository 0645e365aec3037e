package org.mutinfo.core.pipeline;

import org.mutinfo.core.table.Row;

/** Follows the times of one series, to see which way its rows run and whether they do so evenly. */
final class Clock {
  /** One absent row doubles a step. Rounded times, jitter and months stay below this ratio. */
  private static final double UNEVEN_RATIO = 1.75;

  int rises;
  int falls;
  int repeats;
  private double last = Double.NaN;
  private int rowsSinceLast;
  private double shortest = Double.POSITIVE_INFINITY;
  private double longest;

  /** Takes the next row, and returns the step in time for each row since the last, or NaN. */
  double next(Timeline timeline, Row row) {
    rowsSinceLast++;
    double time = timeline.at(row);
    if (Double.isNaN(time)) {
      return time;
    }
    double step = timeline.step(last, time) / rowsSinceLast;
    last = time;
    rowsSinceLast = 0;
    rises += step > 0 ? 1 : 0;
    falls += step < 0 ? 1 : 0;
    repeats += step == 0 ? 1 : 0;
    if (Math.abs(step) > 0) {
      shortest = Math.min(shortest, Math.abs(step));
      longest = Math.max(longest, Math.abs(step));
    }
    return step;
  }

  /** Whether the newest row comes first, a few strays aside. */
  boolean runsBackwards() {
    return falls > 9L * rises;
  }

  /** Whether a time recurs, or the rows change direction. */
  boolean isDisordered() {
    return repeats > 0 || (rises > 0 && falls > 0);
  }

  boolean isUneven() {
    return longest > UNEVEN_RATIO * shortest;
  }
}
