package org.mutinfo.core.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How far the pairs at one lag are from independent draws, and what that does to a neighbour
 * estimate. Pairs τ rows apart lie close together R(τ) times as often as any two do. Of every s-th
 * pair among m, that adds the bias (2s/m)·Σ_j (R_xy − R_x − R_y + 1)(j·s), which is 0 unless the
 * pairs move slowly in both directions of their plane. R comes from the spread of the steps, as if
 * they were Gaussian.
 */
final class Memory {
  private static final int PROBES = 512;

  /** The bias, in nats, that is not worth thinning for. */
  private static final double HARMLESS = 0.008;

  /** The fewest pairs that a thinning keeps. */
  private static final int FEWEST = 24;

  /** A variance below which steps count as equally small, so that an exact copy has a finite R. */
  private static final double RESOLUTION = 1e-5;

  /** A factor in R below this is the probes' own scatter. */
  private static final double FAINT = 1.12;

  /** The neighbours among which a repeated pair takes a place. */
  private static final int NEIGHBOURS = 16;

  private final Pairs pairs;
  private final double[] x;
  private final double[] y;
  private final int[] probes;
  private final Steps anyTwo;

  /** Distances in rows, growing by about a third, and the two kinds of excess at each. */
  private final List<double[]> excess = new ArrayList<>();

  /** The mean squares and product of the differences between pairs, and the share that are 0. */
  private record Steps(double xx, double yy, double xy, double repeated) {
    double area(Steps unit) {
      double a = xx / unit.xx + RESOLUTION;
      double b = yy / unit.yy + RESOLUTION;
      return Math.sqrt(a * b - xy / unit.xx * xy / unit.yy);
    }
  }

  /** Looks at the pairs (x[t], y[t − lag]), whose values should be roughly Gaussian. */
  Memory(Pairs pairs, double[] x, double[] y) {
    this.pairs = pairs;
    this.x = x;
    this.y = y;
    int[] rows = pairs.rows();
    probes = new int[Math.min(PROBES, rows.length)];
    // Steps of the golden ratio cover the rows evenly, and fall in with no period.
    Arrays.setAll(
        probes,
        i -> rows[rows.length <= PROBES ? i : (int) (i * 0.6180339887498949 % 1 * rows.length)]);
    anyTwo = spread();
    int longest = rows[rows.length - 1] - rows[0];
    for (int tau = 1; tau < longest / 3 && record(tau); ) {
      tau += Math.max(1, tau / 3);
    }
  }

  private Steps spread() {
    int n = probes.length;
    double[] sums = new double[5];
    int repeated = 0;
    for (int i = 0; i < n; i++) {
      double u = x[probes[i]] - x[probes[0]];
      double v = y[probes[i] - pairs.lag] - y[probes[0] - pairs.lag];
      sums[0] += u / n;
      sums[1] += v / n;
      sums[2] += u * u / n;
      sums[3] += v * v / n;
      sums[4] += u * v / n;
      repeated += pairs.repeats(probes[i], probes[(i + n / 2) % n]) ? 1 : 0;
    }
    return new Steps(
        2 * (sums[2] - sums[0] * sums[0]),
        2 * (sums[3] - sums[1] * sums[1]),
        2 * (sums[4] - sums[0] * sums[1]),
        (double) repeated / n);
  }

  /** Notes the excess at a distance, and says whether to look further. */
  private boolean record(int tau) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    double repeated = 0;
    int n = 0;
    for (int t : probes) {
      if (pairs.has(t + tau)) {
        double u = x[t + tau] - x[t];
        double v = y[t + tau - pairs.lag] - y[t - pairs.lag];
        xx += u * u;
        yy += v * v;
        xy += u * v;
        repeated += pairs.repeats(t, t + tau) ? 1 : 0;
        n++;
      }
    }
    if (8 * n < probes.length) {
      // Regular gaps leave no pairs this far apart.
      return true;
    }
    Steps steps = new Steps(xx / n, yy / n, xy / n, repeated / n);
    double alongX = 1 / Math.sqrt(steps.xx / anyTwo.xx + RESOLUTION);
    double alongY = 1 / Math.sqrt(steps.yy / anyTwo.yy + RESOLUTION);
    double joint = anyTwo.area(anyTwo) / steps.area(anyTwo);
    if (!(joint > FAINT * Math.max(1, Math.max(alongX, alongY)))) {
      excess.add(new double[] {tau, 0, 0});
      return false;
    }
    excess.add(
        new double[] {
          tau,
          Math.max(0, joint - alongX - alongY + 1),
          Math.max(0, steps.repeated - anyTwo.repeated)
        });
    return true;
  }

  /** The number of rows after which the pairs have forgotten each other. */
  private int span() {
    return excess.isEmpty() ? 0 : (int) excess.get(excess.size() - 1)[0];
  }

  /** The bias in nats, to first order, of an estimate from every {@code step}-th pair. */
  double bias(int step) {
    double size = (double) pairs.count() / step;
    double bias = 0;
    for (int tau = step, i = 0; tau <= span(); tau += step) {
      while (excess.get(i)[0] < tau) {
        i++;
      }
      // A value that is held for some rows is its own nearest neighbour, however large the steps.
      bias +=
          2
              * (between(i, tau, 1) / size
                  + between(i, tau, 2) / (NEIGHBOURS + anyTwo.repeated * size));
    }
    return bias;
  }

  private double between(int index, int tau, int kind) {
    double[] after = excess.get(index);
    if (index == 0) {
      return after[kind];
    }
    double[] before = excess.get(index - 1);
    return after[kind] + (before[kind] - after[kind]) * (after[0] - tau) / (after[0] - before[0]);
  }

  /** Whether even the thinnest sets would keep a bias above this. */
  boolean isTooLong(double nats) {
    return bias(Math.max(1, pairs.count() / FEWEST)) > nats;
  }

  /**
   * The least step whose bias is harmless. Few pairs read a strong dependence too low, so there a
   * bias of that size is allowed: the two cancel.
   */
  int thinning() {
    int most = Math.max(1, pairs.count() / FEWEST);
    double strength = 1 / anyTwo.area(anyTwo);
    int step = 1;
    while (step < most && bias(step) > HARMLESS + 0.5 * (strength - 1) * step / pairs.count()) {
      step = Math.min(most, step + Math.max(1, step / 16));
    }
    return step;
  }
}
