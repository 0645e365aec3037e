package org.mutinfo.core.result;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.numeric.Quantile;
import org.mutinfo.core.table.Sink;

/**
 * The statistics of one estimate over its realizations. A statistic that does not exist is NaN.
 *
 * @param count the number of values that are not missing
 * @param mean their mean
 * @param sd their standard deviation, dividing by count − 1
 * @param se the standard error of the mean
 * @param median the 50% quantile
 * @param q025 the 2.5% quantile
 * @param q975 the 97.5% quantile
 */
public record Summary(
    int count, double mean, double sd, double se, double median, double q025, double q975) {
  /** Summarizes the finite values. They are sorted first, so their order never changes a bit. */
  public static Summary of(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).toArray();
    Arrays.sort(sorted);
    int count = sorted.length;
    double sd = count < 2 ? Double.NaN : Spread.of(sorted).standardDeviation();
    return new Summary(
        count,
        StatUtils.mean(sorted),
        sd,
        sd / Math.sqrt(count),
        Quantile.of(sorted, 0.5),
        Quantile.of(sorted, 0.025),
        Quantile.of(sorted, 0.975));
  }

  /** The cells of {@link Aggregate#COLUMNS}. */
  public @Nullable Object[] cells() {
    return new @Nullable Object[] {
      count,
      Sink.cell(mean),
      Sink.cell(sd),
      Sink.cell(se),
      Sink.cell(median),
      Sink.cell(q025),
      Sink.cell(q975)
    };
  }
}
