package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mutinfo.core.RandomStream;

/** Three series x, y and z whose links are known by construction. */
enum Networks {
  /** The chain x → y → z with delays 1 and 2, and memories of 0.5. */
  CHAIN,
  /** The same with memories of 0.95. */
  SLOW_CHAIN,
  /** A chain of squares and bumps, whose noise grows with the state. */
  BENT_CHAIN,
  /** The first chain, with 70% of each series on zero. */
  PILED_CHAIN,
  /** The first chain with a tenth of its values missing. */
  GAPPY_CHAIN,
  /** A chain of counts. */
  COUNT_CHAIN,
  /** x drives y after 1 row and z after 2, with memories of 0.5. */
  FORK,
  /** The same with memories of 0.95. */
  SLOW_FORK,
  /** The same through squares. */
  BENT_FORK,
  /** Hénon maps without noise, chained with delays of 1 and a coupling of 0.3. */
  HENON,
  /** Smooth oscillators with a period of 40 rows, of which x drives y after 1 row. */
  OSCILLATORS,
  /** x repeats itself after 12 rows, and drives y after 1. */
  SEASONAL,
  /** Unrelated random walks. */
  WALKS,
  /** Unrelated series with calm and wild stretches. */
  VOLATILE,
  /** Unrelated series with memories of 0.95, under noise of half their size. */
  NOISY;

  private static final int TRANSIENT = 300;

  Map<String, double[]> series(int length, int seed) {
    RandomStream random = new RandomStream(seed, name());
    double[][] v = new double[3][length + TRANSIENT];
    double[] variance = {1, 1, 1};
    for (int t = 12; t < v[0].length; t++) {
      for (int c = 0; c < 3; c++) {
        variance[c] = 0.05 + 0.1 * v[c][t - 1] * v[c][t - 1] + 0.85 * variance[c];
        v[c][t] =
            this == VOLATILE ? Math.sqrt(variance[c]) * random.gaussian() : next(v, c, t, random);
      }
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < 3; c++) {
      columns.put(
          "xyz".substring(c, c + 1),
          Arrays.stream(v[c], TRANSIENT, v[c].length)
              .map(value -> observed(value, random))
              .toArray());
    }
    return columns;
  }

  private double next(double[][] v, int c, int t, RandomStream random) {
    double own = v[c][t - 1];
    double noise = random.gaussian();
    double input = c == 0 ? 0 : v[name().endsWith("FORK") ? 0 : c - 1][t - c];
    return switch (this) {
      case CHAIN, FORK, PILED_CHAIN, GAPPY_CHAIN -> 0.5 * own + 0.5 * input + noise;
      case SLOW_CHAIN, SLOW_FORK -> 0.95 * own + 0.2 * input + noise;
      case BENT_CHAIN, BENT_FORK ->
          0.6 * own + 2 * StrictMath.exp(-input * input) - 2 + (0.5 + 0.3 * Math.abs(own)) * noise;
      case COUNT_CHAIN -> Math.max(0, Math.rint(0.4 * own + 0.5 * input + noise));
      case HENON -> {
        double drive = c == 0 ? own : 0.7 * own + 0.3 * v[c - 1][t - 1];
        yield t < 14 ? 0.02 * noise : 1.4 - drive * own + 0.3 * v[c][t - 2];
      }
      case OSCILLATORS -> 1.916 * own - 0.941 * v[c][t - 2] + (c == 1 ? 0.02 * input : 0) + noise;
      case SEASONAL -> (c == 0 ? 0.7 * v[c][t - 12] : 0.3 * own + 0.8 * input) + noise;
      case WALKS -> own + noise;
      case VOLATILE, NOISY -> 0.95 * own + noise;
    };
  }

  private double observed(double value, RandomStream random) {
    return switch (this) {
      case PILED_CHAIN -> Math.max(0, value - 0.7);
      case GAPPY_CHAIN -> random.below(10) == 0 ? Double.NaN : value;
      case NOISY -> value + 1.6 * random.gaussian();
      default -> value;
    };
  }
}
