package org.mutinfo.core.estimator;

import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** The warning for a series that an outlier or a repeated value has squeezed into one bin. */
final class Crowding {
  private static final double NEARLY_ALL = 0.95;

  private Crowding() {}

  /** Checks the bins of a series, in which {@code count} stands for a gap. */
  static void check(Series series, char[] bins, int count, Run run) {
    int[] sizes = new int[count + 1];
    int largest = 0;
    int seen = 0;
    double allowedElsewhere = (1 - NEARLY_ALL) * series.count();
    for (char bin : bins) {
      if (bin < count) {
        largest = Math.max(largest, ++sizes[bin]);
        if (++seen - largest > allowedElsewhere) {
          return;
        }
      }
    }
    series
        .about(run)
        .warn(
            Warnings.Gravity.RESULT,
            "{column} has nearly all values in one bin{each}, so outliers or one repeated value hide the dependence; use normal scores or the estimator auto.");
  }
}
