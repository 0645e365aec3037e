package org.mutinfo.core.surrogate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.numeric.Fourier;
import org.mutinfo.core.result.Summary;

/**
 * A trend or a cycle that all the columns of a test follow. The test then finds them dependent,
 * which is true, but seldom what was asked.
 *
 * @param trend whether each lies along a sloping line
 * @param period the length in rows of a cycle that two columns share, or NaN
 */
public record SharedPattern(boolean trend, double period) {
  /** The product of the columns' shares of variance, below which a pattern adds under 0.01 nats. */
  private static final double NOTABLE = 0.02;

  /** A slope must be this many standard errors, allowing for the memory of what is left. */
  private static final double STEEP = 4;

  /** A cycle must have this many times the power of the frequencies on either side. */
  private static final double SHARP = 7;

  private static final int LONGEST = 1 << 17;
  private static final int FEWEST_CYCLES = 2;

  /** The patterns of one or two columns. One column's cycle is its own dynamics. */
  public static SharedPattern of(List<Series> columns, Run run) {
    List<Line> lines =
        columns.stream().map(column -> new Line(column.normalScores(run).values())).toList();
    Line first = lines.get(0);
    Line last = lines.get(lines.size() - 1);
    boolean trend =
        first.isSteep()
            && last.isSteep()
            && first.fit.getRSquare() * last.fit.getRSquare() > NOTABLE;
    return new SharedPattern(
        trend, lines.size() == 1 ? Double.NaN : cycle(first.left, last.left, run));
  }

  /** Warns once of the patterns of many series of the same columns. */
  public static void warn(List<SharedPattern> patterns, Run run) {
    run.warn(
        Warnings.Gravity.RESULT,
        "{column} follows a trend{each}, which alone can make the test reject; remove it first (--detrend linear).",
        patterns.stream().filter(SharedPattern::trend).count());
    Summary periods = Summary.of(patterns.stream().mapToDouble(SharedPattern::period).toArray());
    if (periods.count() > 0) {
      String rows =
          new BigDecimal(periods.median())
              .round(new MathContext(periods.median() < 100 ? 3 : 4))
              .stripTrailingZeros()
              .toPlainString();
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} shares a cycle of about "
              + rows
              + " rows{each}, which alone can make the test reject; if that is not the coupling you look for, remove it first (--season with its exact length).",
          periods.count());
    }
  }

  /** A column's least-squares line, and what it leaves, with 0 in the gaps. */
  private static final class Line {
    final SimpleRegression fit = new SimpleRegression();
    final double[] left;

    Line(double[] values) {
      IntStream.range(0, values.length)
          .filter(t -> Double.isFinite(values[t]))
          .forEach(t -> fit.addData(t, values[t]));
      left =
          IntStream.range(0, values.length)
              .mapToDouble(t -> Double.isFinite(values[t]) ? values[t] - fit.predict(t) : 0)
              .toArray();
    }

    boolean isSteep() {
      double memory =
          IntStream.range(1, left.length).mapToDouble(t -> left[t] * left[t - 1]).sum()
              / squares(left);
      double independent = Math.min(1, (1 - memory) / (1 + memory));
      return fit.getN() > 10
          && (fit.getRSquare() > 0.95
              || Math.abs(fit.getSlope()) * Math.sqrt(independent) > STEEP * fit.getSlopeStdErr());
    }
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(v -> v * v).sum();
  }

  private static double cycle(double[] x, double[] y, Run run) {
    int n = Math.min(x.length, LONGEST);
    int padded = 8 * Integer.highestOneBit(Math.max(1, n));
    double spacing = (double) padded / n;
    double[] a = shares(x, n, padded, run);
    double[] b = shares(y, n, padded, run);
    int peak =
        IntStream.range((int) ((FEWEST_CYCLES - 0.2) * spacing), padded / 2)
            .boxed()
            .max(Comparator.comparingDouble(f -> a[f] * b[f]))
            .orElse(0);
    if (n < 30
        || !(a[peak] * b[peak] > NOTABLE)
        || !isSharp(a, peak, spacing)
        || !isSharp(b, peak, spacing)) {
      return Double.NaN;
    }
    double before = a[peak - 1] + b[peak - 1];
    double after = a[peak + 1] + b[peak + 1];
    double offset = (after - before) / 2 / (2 * (a[peak] + b[peak]) - before - after);
    return padded / (peak + (Math.abs(offset) < 1 ? offset : 0));
  }

  /** The share of the variance that a sine wave takes, at each frequency. */
  private static double[] shares(double[] values, int n, int padded, Run run) {
    double[] head = Arrays.copyOf(Arrays.copyOf(values, n), padded);
    double total = n * squares(head) / 2;
    double[][] spectrum = new Fourier(padded).forward(head, run);
    return IntStream.range(0, padded)
        .mapToDouble(
            f -> (spectrum[0][f] * spectrum[0][f] + spectrum[1][f] * spectrum[1][f]) / total)
        .toArray();
  }

  private static boolean isSharp(double[] shares, int peak, double spacing) {
    return IntStream.of(-1, 1)
        .allMatch(
            side ->
                shares[peak]
                    > SHARP
                        * IntStream.rangeClosed(1, 5)
                            .map(step -> peak + (int) Math.round(side * step * spacing))
                            .filter(f -> f > spacing / 2)
                            .mapToDouble(f -> shares[f])
                            .average()
                            .orElse(0));
  }
}
