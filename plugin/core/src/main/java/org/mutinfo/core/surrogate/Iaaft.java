package org.mutinfo.core.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.numeric.Fourier;
import org.mutinfo.core.numeric.RadixSort;

/**
 * Iterated amplitude-adjusted Fourier transform surrogates, after Schreiber and Schmitz. Starting
 * from a shuffle, they take on the data's spectrum and the data's values in turn, until their order
 * no longer changes. Two columns share one phase change at each frequency, which keeps their cross
 * spectrum.
 *
 * <p>A curved map hides part of a linear process from the spectrum, and the surrogates would lack
 * that part. So a column that is not Gaussian is matched by its spectrum on a {@link LinearScale}.
 *
 * <p>Gaps at the ends are left aside. A series with a gap inside has no surrogates: closing or
 * filling it would change the very spectrum that must be kept.
 */
final class Iaaft implements Surrogates {
  /** Past this, one transform takes too long to be cancelled in time. */
  static final int LONGEST = 1 << 20;

  private static final int MOST_ROUNDS = 100;

  /** The squared jump from end to start, as a share of all squared steps, that passes unwarned. */
  private static final double LARGEST_JUMP = 0.05;

  private final List<Series> columns;
  private final int from;
  private final int length;
  private final Fourier fourier;
  private final List<Target> targets;

  /** A column's rows in ascending order of value, its levels in that order, and their spectrum. */
  private record Target(int[] rows, double[] levels, double[][] spectrum) {}

  Iaaft(List<Series> columns, Run run) {
    this.columns = columns;
    double[] first = columns.get(0).values();
    double[] last = columns.get(columns.size() - 1).values();
    int[] complete =
        IntStream.range(0, first.length)
            .filter(t -> Double.isFinite(first[t]) && Double.isFinite(last[t]))
            .toArray();
    length =
        Limits.within("For IAAFT surrogates, the length of a series", complete.length, 0, LONGEST);
    from = length == 0 ? 0 : complete[0];
    boolean whole = length > 0 && complete[length - 1] - from + 1 == length;
    if (!whole) {
      run.warn(
          "{column} has gaps inside{each}, which allow no IAAFT surrogates, so p is missing; test a stretch without gaps.");
    }
    fourier = new Fourier(whole ? length : 1);
    List<Target> all = new ArrayList<>();
    for (Series column : whole ? columns : List.<Series>of()) {
      all.add(
          target(
              Arrays.copyOfRange(column.values(), from, from + length),
              fourier,
              column.about(run)));
    }
    targets = all;
  }

  private static Target target(double[] values, Fourier fourier, Run run) {
    double sd = Spread.of(values).standardDeviation();
    double[] levels =
        Arrays.stream(values).map(v -> sd == 0 ? 0 : (v / 2 - values[0] / 2) / sd).toArray();
    warnOfEndMismatch(levels, run);
    int[] order = RadixSort.order(values, values.length, run);
    double[] linear = LinearScale.of(levels, order, run);
    return new Target(
        order,
        Arrays.stream(order).mapToDouble(t -> linear[t]).toArray(),
        fourier.forward(linear, run));
  }

  /** The spectrum joins the two ends, and surrogates spread that jump over the series as noise. */
  private static void warnOfEndMismatch(double[] levels, Run run) {
    double steps = 0;
    for (int t = 1; t < levels.length; t++) {
      steps += (levels[t] - levels[t - 1]) * (levels[t] - levels[t - 1]);
    }
    double jump = levels[levels.length - 1] - levels[0];
    if (jump * jump > LARGEST_JUMP * steps) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} ends far from where it starts{each}, so its IAAFT surrogates are too rough and p is too small; remove a trend, or test a stretch whose ends match.");
    }
  }

  @Override
  public int available() {
    return targets.isEmpty() ? 0 : Integer.MAX_VALUE;
  }

  @Override
  public List<Series> make(int index, RandomStream random, Run run) {
    // For each column, the rows that hold its values from the smallest to the largest.
    int[][] orders = new int[columns.size()][];
    for (int c = 0; c < orders.length; c++) {
      orders[c] = IntStream.range(0, length).toArray();
      random.shuffle(orders[c], 0, length);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[][] before = orders;
      orders = refine(before, run);
      if (Arrays.deepEquals(orders, before)) {
        break;
      }
    }
    List<Series> surrogate = new ArrayList<>();
    for (int c = 0; c < orders.length; c++) {
      int[] source = IntStream.range(0, columns.get(c).values().length).toArray();
      for (int rank = 0; rank < length; rank++) {
        source[from + orders[c][rank]] = from + targets.get(c).rows[rank];
      }
      surrogate.add(columns.get(c).rearranged(source, run));
    }
    return surrogate;
  }

  private int[][] refine(int[][] orders, Run run) {
    double[][][] spectra = new double[orders.length][][];
    for (int c = 0; c < orders.length; c++) {
      spectra[c] = fourier.forward(arranged(targets.get(c).levels, orders[c]), run);
    }
    for (int k = 0; k < length; k++) {
      turnTargets(spectra, k);
    }
    int[][] refined = new int[orders.length][];
    for (int c = 0; c < orders.length; c++) {
      refined[c] = RadixSort.order(fourier.backward(spectra[c], run), length, run);
    }
    return refined;
  }

  /** Replaces one frequency by the data's, turned by the phase that changes it least. */
  private void turnTargets(double[][][] spectra, int k) {
    double real = 0;
    double imaginary = 0;
    for (int c = 0; c < spectra.length; c++) {
      double[][] target = targets.get(c).spectrum;
      real += spectra[c][0][k] * target[0][k] + spectra[c][1][k] * target[1][k];
      imaginary += spectra[c][1][k] * target[0][k] - spectra[c][0][k] * target[1][k];
    }
    double size = Math.sqrt(real * real + imaginary * imaginary);
    double cos = size == 0 ? 1 : real / size;
    double sin = size == 0 ? 0 : imaginary / size;
    for (int c = 0; c < spectra.length; c++) {
      double[][] target = targets.get(c).spectrum;
      spectra[c][0][k] = target[0][k] * cos - target[1][k] * sin;
      spectra[c][1][k] = target[0][k] * sin + target[1][k] * cos;
    }
  }

  private static double[] arranged(double[] ascending, int[] order) {
    double[] series = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      series[order[rank]] = ascending[rank];
    }
    return series;
  }
}
