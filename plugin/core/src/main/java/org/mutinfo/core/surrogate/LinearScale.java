package org.mutinfo.core.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.noise.Spread;

/**
 * Undoes the increasing map through which a linear Gaussian process may have been measured. Such a
 * process is more correlated on its own scale than on any other, so of a few scales that with the
 * most correlation wins. Normal scores alone would not do: a short series with a long memory is far
 * from Gaussian by chance, and its scores are no longer linear.
 */
final class LinearScale {
  /**
   * n times what a normal quantile plot's correlation lacks of 1. Gaussian values rarely exceed it.
   */
  private static final double NOT_GAUSSIAN = 1.9;

  /** Below this correlation, a few outliers decide the autocorrelation. */
  private static final double LEAST_NORMALITY = 0.9;

  private static final int LAGS = 3;

  private final int[] order;
  private final double[] expected;

  private LinearScale(int[] order) {
    this.order = order;
    expected =
        IntStream.range(0, order.length)
            .mapToDouble(rank -> Erf.erfInv((2.0 * rank + 1) / order.length - 1))
            .toArray();
  }

  /**
   * The values on the scale that suits them, with the standard deviation that they had.
   *
   * @param order their rows from the smallest to the largest
   */
  static double[] of(double[] values, int[] order, Run run) {
    LinearScale scale = new LinearScale(order);
    if (!((1 - scale.normality(values)) * values.length > NOT_GAUSSIAN)) {
      return values;
    }
    double[] best = scale.scores(values);
    if (scale.normality(best) < LEAST_NORMALITY) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is piled on few values{each}, for which IAAFT gives too small a p; do not rely on this test for it.");
    }
    double most = scale.merit(best);
    for (DoubleUnaryOperator map : scale.maps(values)) {
      run.checkCancelled();
      double[] mapped = Arrays.stream(values).map(map).toArray();
      double merit = scale.merit(mapped);
      if (merit > most && scale.normality(mapped) > LEAST_NORMALITY) {
        best = mapped;
        most = merit;
      }
    }
    double factor = Spread.of(values).standardDeviation() / Spread.of(best).standardDeviation();
    return Arrays.stream(best).map(v -> v * factor).toArray();
  }

  /**
   * The identity, and maps that are linear near an end or the middle and logarithmic further out.
   */
  private List<DoubleUnaryOperator> maps(double[] values) {
    int n = order.length;
    double bulk = values[order[3 * n / 4]] - values[order[n / 4]];
    List<DoubleUnaryOperator> maps = new ArrayList<>(List.of(v -> v));
    for (double width = 8 * bulk; width > bulk / 100; width /= 2) {
      double unit = width;
      maps.add(v -> StrictMath.log1p((v - values[order[0]]) / unit));
      maps.add(v -> -StrictMath.log1p((values[order[n - 1]] - v) / unit));
      maps.add(v -> FastMath.asinh((v - values[order[n / 2]]) / unit));
    }
    return maps;
  }

  /** The information in the first autocorrelations. Where there is none, normality decides. */
  private double merit(double[] values) {
    double merit = 0.2 * Math.log(normality(values));
    for (int lag = 1; lag <= LAGS; lag++) {
      SimpleRegression line = new SimpleRegression();
      for (int t = lag; t < values.length; t++) {
        line.addData(values[t - lag], values[t]);
      }
      merit -= Math.log(1 - line.getRSquare()) / 2;
    }
    return merit;
  }

  /** The correlation of a normal quantile plot. */
  private double normality(double[] values) {
    SimpleRegression plot = new SimpleRegression();
    for (int rank = 0; rank < order.length; rank++) {
      plot.addData(expected[rank], values[order[rank]]);
    }
    return plot.getR();
  }

  /** Equal values share a score: telling them apart would add noise to the spectrum. */
  private double[] scores(double[] values) {
    double[] scores = new double[values.length];
    for (int start = 0, end = 1; end <= order.length; end++) {
      if (end == order.length || values[order[end]] != values[order[start]]) {
        double score = (expected[(start + end - 1) / 2] + expected[(start + end) / 2]) / 2;
        for (; start < end; start++) {
          scores[order[start]] = score;
        }
      }
    }
    return scores;
  }
}
