package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** The rows of one series on the regular grid of their times, on which absent rows are gaps. */
final class Grid {
  /** A grid with more places than this for each row is no grid of these times. */
  private static final int SPARSEST = 100;

  /** The time from one place to the next, or NaN if there is only one. */
  final double step;

  /** The time of each place. */
  final double[] times;

  /** The row at each place, or -1. */
  private final int[] rows;

  /**
   * Sorts the rows and finds the step.
   *
   * @param series the series in words
   * @param run about the time column
   */
  Grid(double[] rowTimes, Timeline timeline, String name, String series, Run run) {
    double[] all = unwound(rowTimes, timeline);
    int[] order =
        IntStream.range(0, all.length)
            .filter(r -> !Double.isNaN(all[r]))
            .boxed()
            .sorted(Comparator.comparingDouble(r -> all[r]))
            .mapToInt(r -> r)
            .toArray();
    run.warn(
        Warnings.Gravity.INPUT,
        "Rows without a time in "
            + name
            + " are left out ({} in all); give them one to use their values.",
        all.length - order.length);
    double[] steps =
        IntStream.range(1, order.length)
            .mapToDouble(i -> all[order[i]] - all[order[i - 1]])
            .toArray();
    double usual = usualStep(steps);
    long[] places = new long[order.length];
    int strays = 0;
    for (int i = 0; i < steps.length; i++) {
      // Counting step by step, unlike dividing the whole span, follows a clock that drifts.
      double apart = steps[i] / usual;
      if (!(apart >= 0.5)) {
        throw new InputException(
            String.format(
                "In %s, two rows fall on the time %s of %s. If they belong to different series, choose the group columns; otherwise remove or average one.",
                series, timeline.text(all[order[i + 1]]), name));
      }
      places[i + 1] = places[i] + Math.round(Math.min(apart, Limits.LENGTH));
      strays += Math.abs(Math.IEEEremainder(apart, 1)) > 0.3 ? 1 : 0;
    }
    long length = order.length == 0 ? 0 : places[order.length - 1] + 1;
    if (length > Math.min(Limits.LENGTH, (long) SPARSEST * order.length)) {
      throw new InputException(
          "In "
              + series
              + ", the times in "
              + name
              + " leave their grid almost empty. Look for a mistyped time, or do without a time column.");
    }
    if (strays > steps.length / 10) {
      run.warn(
          Warnings.Gravity.INPUT,
          "The times in "
              + name
              + " keep to no regular grid{each}, so lags are only roughly as stated; resample the rows to even steps.");
    }
    Limits.memory(length, 20);
    step =
        length < 2
            ? Double.NaN
            : (all[order[order.length - 1]] - all[order[0]]) / (double) (length - 1);
    rows = new int[(int) length];
    Arrays.fill(rows, -1);
    for (int i = 0; i < order.length; i++) {
      rows[(int) places[i]] = order[i];
    }
    times = new double[rows.length];
    for (int p = 0, known = 0; p < rows.length; p++) {
      known = rows[p] < 0 ? known : p;
      times[p] = all[rows[known]] + (p == known ? 0 : (p - known) * step);
    }
  }

  /** A column's values at the places of the grid. */
  double[] place(double[] values) {
    return Arrays.stream(rows).mapToDouble(row -> row < 0 ? Double.NaN : values[row]).toArray();
  }

  /** The mean of the short steps, of which each longer one is a multiple. */
  private static double usualStep(double[] steps) {
    double[] sorted = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
    double usual = sorted.length == 0 ? Double.NaN : sorted[sorted.length / 10];
    for (int round = 0; round < 3; round++) {
      double centre = usual;
      usual =
          Arrays.stream(sorted)
              .filter(step -> Math.abs(step / centre - 1) < 0.5)
              .average()
              .orElse(centre);
    }
    return usual;
  }

  /** Times of day that go on past midnight. */
  private static double[] unwound(double[] times, Timeline timeline) {
    if (timeline.scale() != Timeline.Scale.TIME_OF_DAY) {
      return times;
    }
    double[] unwound = times.clone();
    for (int r = 0, last = -1; r < times.length; r++) {
      if (!Double.isNaN(times[r])) {
        unwound[r] = last < 0 ? times[r] : unwound[last] + timeline.step(times[last], times[r]);
        last = r;
      }
    }
    return unwound;
  }
}
