package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.system.Systems;

/** Series whose delays are known, each fixed by its seed. */
final class Signals {
  private Signals() {}

  static Random random(int seed, String purpose) {
    return new Random(new SplittableRandom(31L * seed + purpose.hashCode()).nextLong());
  }

  static double[] system(String label, int length, int seed) {
    return Systems.parse(label).realization(seed, length, 1, new Run(1, Monitor.NONE));
  }

  static double[] sine(double period, int length, int seed) {
    double phase = 2 * Math.PI * random(seed, "phase").nextDouble();
    return IntStream.range(0, length)
        .mapToDouble(t -> Math.sin(2 * Math.PI * t / period + phase))
        .toArray();
  }

  /** AR(2) with the poles radius·exp(±2πi/period); an infinite period makes smooth noise. */
  static double[] ar2(double radius, double period, int length, int seed) {
    Random random = random(seed, "ar2");
    double[] x = new double[length + 1000];
    for (int t = 2; t < x.length; t++) {
      x[t] =
          2 * radius * Math.cos(2 * Math.PI / period) * x[t - 1]
              - radius * radius * x[t - 2]
              + random.nextGaussian();
    }
    return Arrays.copyOfRange(x, 1000, x.length);
  }

  static double[] ar1(double phi, int length, int seed) {
    return Tables.ar1(phi, length, random(seed, "ar1"));
  }

  /** A cycle, and weather of the same size. */
  static double[] seasons(double period, int length, int seed) {
    return plus(sine(period, length, seed), 1, ar1(0.7, length, seed));
  }

  /** The sum, with the second series scaled to this multiple of the first's standard deviation. */
  static double[] plus(double[] x, double level, double[] y) {
    double factor = level * Math.sqrt(StatUtils.variance(x) / StatUtils.variance(y));
    return IntStream.range(0, x.length).mapToDouble(t -> x[t] + factor * y[t]).toArray();
  }

  static double[] noisy(double[] x, double level, int seed) {
    return plus(x, level, Tables.ar1(0, x.length, random(seed, "noise " + level)));
  }
}
