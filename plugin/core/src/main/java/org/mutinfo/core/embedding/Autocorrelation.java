package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Fourier;

/**
 * The two delays that people read off the ordinary autocorrelation, searched up to half the length.
 *
 * @param firstZero the first lag at which it is 0 or below
 * @param decay the first lag at which it is 1/e or below
 */
public record Autocorrelation(OptionalInt firstZero, OptionalInt decay) {
  /** For a curve that comes without its series. */
  static final Autocorrelation UNKNOWN =
      new Autocorrelation(OptionalInt.empty(), OptionalInt.empty());

  /** What rounding leaves of a correlation that is exactly 0. */
  private static final double ROUNDING = 1e-12;

  /** Those of a series in which NaN and infinities are gaps. */
  public static Autocorrelation of(double[] series, Run run) {
    double[] r = function(series, run);
    return new Autocorrelation(firstAtMost(r, ROUNDING), firstAtMost(r, 1 / Math.E));
  }

  private static OptionalInt firstAtMost(double[] r, double level) {
    return IntStream.range(1, r.length).filter(lag -> r[lag] <= level).findFirst();
  }

  /** The usual estimate, which divides by n at every lag; gaps are made up for lag by lag. */
  private static double[] function(double[] series, Run run) {
    DoubleSummaryStatistics range = finite(series).summaryStatistics();
    if (!(range.getMin() < range.getMax())) {
      return new double[0];
    }
    int n = series.length;
    double unit = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double mean = finite(series).map(v -> v / unit).average().orElseThrow();
    int most = n / 2;
    double[] centred = Arrays.stream(series).map(v -> v / unit - mean).toArray();
    double[] r = Arrays.copyOfRange(products(centred, centred, most, run), most, 2 * most + 1);
    if (range.getCount() < n) {
      double[] present = Arrays.stream(series).map(v -> Double.isFinite(v) ? 1 : 0).toArray();
      double[] pairs = products(present, present, most, run);
      for (int lag = 0; lag <= most; lag++) {
        r[lag] *= pairs[most + lag] > 0.5 ? (n - lag) / pairs[most + lag] : Double.NaN;
      }
    }
    double squares = r[0];
    return Arrays.stream(r).map(sum -> sum / squares).toArray();
  }

  private static DoubleStream finite(double[] series) {
    return Arrays.stream(series).filter(Double::isFinite);
  }

  /** Σ x[t]·y[t − lag] over the complete pairs, for the lags from −most to most. */
  static double[] products(double[] x, double[] y, int most, Run run) {
    int padded = 2 * Integer.highestOneBit(x.length + most);
    Limits.memory(padded, 7 * Double.BYTES);
    Fourier fourier = new Fourier(padded);
    double[][] a = fourier.forward(padded(x, padded), run);
    double[][] b = Arrays.equals(x, y) ? a : fourier.forward(padded(y, padded), run);
    for (int j = 0; j < padded; j++) {
      double real = a[0][j] * b[0][j] + a[1][j] * b[1][j];
      a[1][j] = a[1][j] * b[0][j] - a[0][j] * b[1][j];
      a[0][j] = real;
    }
    double[] circular = fourier.backward(a, run);
    return IntStream.rangeClosed(-most, most)
        .mapToDouble(lag -> circular[Math.floorMod(lag, padded)] / padded)
        .toArray();
  }

  private static double[] padded(double[] series, int length) {
    double[] values = new double[length];
    Arrays.setAll(values, t -> t < series.length && Double.isFinite(series[t]) ? series[t] : 0);
    return values;
  }
}
