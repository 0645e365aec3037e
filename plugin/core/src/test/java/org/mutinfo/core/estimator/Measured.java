package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * Data of a kind that people measure, with its true mutual information.
 *
 * @param lag at which {@code truth} holds
 */
record Measured(String name, double truth, int lag, Function<Random, Sample> draw) {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  Sample sample(int seed) {
    return draw.apply(new Random(new RandomStream(seed, name).below(Integer.MAX_VALUE)));
  }

  @Override
  public String toString() {
    return name;
  }

  static double ofCorrelation(double rho) {
    return -0.5 * Math.log(1 - rho * rho);
  }

  /** Two mixtures of a Gaussian process, each seen through a map. */
  static Measured mixed(
      String name,
      double rho,
      double truth,
      Function<Random, double[]> process,
      DoubleUnaryOperator map) {
    return new Measured(
        name,
        truth,
        0,
        random -> {
          double[] x = process.apply(random);
          double[] y = process.apply(random);
          Arrays.setAll(y, t -> rho * x[t] + Math.sqrt(1 - rho * rho) * y[t]);
          return Sample.of(
              Arrays.stream(x).map(map).toArray(), Arrays.stream(y).map(map).toArray());
        });
  }

  static Measured mixed(String name, double rho, Function<Random, double[]> process) {
    return mixed(name + ", correlation " + rho, rho, ofCorrelation(rho), process, v -> v);
  }

  static Measured gaussian(double rho) {
    return mixed("Gaussian", rho, white(1000));
  }

  static Measured lognormal() {
    return mixed("lognormal", 0.9, ofCorrelation(0.9), white(1000), v -> Math.exp(3 * v));
  }

  static Measured cauchy() {
    return mixed(
        "Cauchy",
        0.9,
        ofCorrelation(0.9),
        white(1000),
        v -> Math.tan(Math.PI * (NORMAL.cumulativeProbability(v) - 0.5)));
  }

  static Measured outlier() {
    return new Measured(
        "one outlier of 1e6",
        ofCorrelation(0.9),
        0,
        random -> {
          List<Series> both = gaussian(0.9).draw.apply(random).columns(new Run());
          both.get(0).values[500] = 1e6;
          return Sample.of(both.get(0).values, both.get(1).values);
        });
  }

  /** Two gauges share their wet days and nothing else. */
  static Measured rainfall(double wet) {
    return new Measured(
        "rainfall, wet share " + wet,
        -wet * Math.log(wet) - (1 - wet) * Math.log(1 - wet),
        0,
        random -> {
          double[][] rain = new double[2][1000];
          for (int t = 0; t < 1000; t++) {
            if (random.nextDouble() < wet) {
              rain[0][t] = Math.ceil(50 * random.nextExponential());
              rain[1][t] = Math.ceil(50 * random.nextExponential());
            }
          }
          return Sample.of(rain[0], rain[1]);
        });
  }

  static Measured rounded(double rho, double step) {
    double[] edges =
        IntStream.rangeClosed((int) (-6 / step), (int) (6 / step))
            .mapToDouble(i -> (i + 0.5) * step)
            .toArray();
    return mixed(
        "rounded to " + step + ", correlation " + rho,
        rho,
        ofCells(rho, edges),
        white(1000),
        v -> Math.rint(v / step));
  }

  static Measured cutOffAtZero(double rho) {
    double[] edges = IntStream.rangeClosed(0, 150).mapToDouble(i -> 0.04 * i).toArray();
    return mixed(
        "cut off at 0, correlation " + rho,
        rho,
        ofCells(rho, edges),
        white(1000),
        v -> Math.max(0, v));
  }

  /** I of a Gaussian pair that is known only by its cell, by the midpoint rule. */
  private static double ofCells(double rho, double[] edges) {
    int size = edges.length + 1;
    double[][] cells = new double[size][size];
    double[] margin = new double[size];
    double step = 0.005;
    for (double x = -7 + step / 2; x < 7; x += step) {
      int row = -Arrays.binarySearch(edges, x) - 1;
      double below = 0;
      for (int column = 0; column < size; column++) {
        double upTo =
            column < edges.length
                ? NORMAL.cumulativeProbability((edges[column] - rho * x) / Math.sqrt(1 - rho * rho))
                : 1;
        cells[row][column] += step * NORMAL.density(x) * (upTo - below);
        below = upTo;
      }
      margin[row] += step * NORMAL.density(x);
    }
    return 2 * entropy(margin) - Arrays.stream(cells).mapToDouble(Measured::entropy).sum();
  }

  private static double entropy(double[] shares) {
    return -Arrays.stream(shares).filter(p -> p > 0).map(p -> p * Math.log(p)).sum();
  }

  /** One series against its own past. */
  static Measured own(String name, int lag, double rho, Function<Random, double[]> process) {
    return new Measured(
        name + ", own lag " + lag,
        ofCorrelation(rho),
        lag,
        random -> Sample.of(process.apply(random)));
  }

  static Function<Random, double[]> white(int length) {
    return autoregressive(length, 0);
  }

  static Function<Random, double[]> autoregressive(int length, double phi) {
    return random -> {
      double[] x = new double[length];
      Arrays.setAll(
          x,
          t ->
              t == 0
                  ? random.nextGaussian()
                  : phi * x[t - 1] + Math.sqrt(1 - phi * phi) * random.nextGaussian());
      return x;
    };
  }

  /** White noise under a Gaussian window: its autocorrelation is exp(−lag² / 4·width²). */
  static Function<Random, double[]> smooth(int length, int width) {
    double[] window =
        IntStream.rangeClosed(-5 * width, 5 * width)
            .mapToDouble(i -> Math.exp(-0.5 * i * i / width / width))
            .toArray();
    double norm = Math.sqrt(Arrays.stream(window).map(w -> w * w).sum());
    return white(length + window.length)
        .andThen(
            noise -> {
              double[] x = new double[length];
              for (int i = 0; i < window.length; i++) {
                for (int t = 0; t < length; t++) {
                  x[t] += window[i] / norm * noise[t + i];
                }
              }
              return x;
            });
  }

  /** Each value stands for some rows, as a slow sensor's do in a fast table. */
  static Function<Random, double[]> held(int length, int rows) {
    return white(length)
        .andThen(x -> IntStream.range(0, length).mapToDouble(t -> x[t / rows]).toArray());
  }
}
