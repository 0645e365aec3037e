package org.mutinfo.core.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Summary;

/**
 * The density of noisy pairs: the clean pairs' measure, convolved with the noise's Gaussian.
 *
 * <p>Pairs are spread onto a grid by cubic B-splines. Unlike plain bins, these move no point and
 * add the same variance to each, which is then taken off the Gaussian. Two cells per standard
 * deviation of the noise so give the integral to about 1e-5 nats at any level.
 */
final class BlurredPairs {
  private static final double CELLS_PER_SIGMA = 2;
  private static final double SPLINE_VARIANCE = 1.0 / 3;
  private static final int RADIUS = 14;
  private static final int MARGIN = RADIUS + 2;
  private static final int MOST_CELLS = 1600;
  private static final double LARGEST_ERROR = 0.01;

  private final String subject;
  private final double[][] orbits;
  private final Extent extent;
  private final double cellsPerUnit;
  private final int size;

  /** The information in nats, with its Monte-Carlo standard error. */
  record Result(double nats, double se) {}

  /** The clean values' range and standard deviation, and the latter without each orbit. */
  record Extent(double min, double max, double sd, double[] sdWithout) {
    /** Measures orbits of equal length. */
    static Extent of(double[][] orbits, Run run) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      double[] means = new double[orbits.length];
      double[] variances = new double[orbits.length];
      for (int o = 0; o < orbits.length; o++) {
        run.checkCancelled();
        min = Math.min(min, StatUtils.min(orbits[o]));
        max = Math.max(max, StatUtils.max(orbits[o]));
        means[o] = StatUtils.mean(orbits[o]);
        variances[o] = StatUtils.populationVariance(orbits[o], means[o]);
      }
      double[] without = new double[orbits.length];
      Arrays.setAll(without, o -> pooled(means, variances, o));
      return new Extent(min, max, pooled(means, variances, -1), without);
    }

    private static double pooled(double[] means, double[] variances, int leftOut) {
      int[] kept = IntStream.range(0, means.length).filter(o -> o != leftOut).toArray();
      double within = StatUtils.mean(Arrays.stream(kept).mapToDouble(o -> variances[o]).toArray());
      double between =
          StatUtils.populationVariance(Arrays.stream(kept).mapToDouble(o -> means[o]).toArray());
      return Math.sqrt(within + between);
    }
  }

  /** Refuses a level that would need too fine a grid. */
  BlurredPairs(String system, double[][] orbits, Extent extent, double level) {
    this.subject = system + " at the noise level " + Label.number(level);
    this.orbits = orbits;
    this.extent = extent;
    cellsPerUnit = CELLS_PER_SIGMA / (level * extent.sd);
    double cells = (extent.max - extent.min) * cellsPerUnit;
    if (!(cells <= MOST_CELLS)) {
      double least = CELLS_PER_SIGMA * (extent.max - extent.min) / extent.sd / MOST_CELLS;
      throw new InputException(
          "The true value of "
              + subject
              + " needs too fine a grid. Choose a level of at least "
              + Label.number(Math.ceil(least * 1000) / 1000)
              + ".");
    }
    size = (int) cells + 2 * MARGIN + 1;
  }

  long bytesPerLag() {
    return 3L * Double.BYTES * size * size;
  }

  /**
   * Leaving out one orbit at a time, the jackknife, gives the standard error and removes the bias
   * of order 1/points, which matters at small noise levels.
   */
  Result information(int lag, Run run) {
    int count = orbits.length;
    double[][] scratch = new double[size][size];
    double[][] whole = new double[size][size];
    for (double[] orbit : orbits) {
      spread(orbit, lag, whole, run);
      run.advance(0.3 / count);
    }
    double[][] rest = Arrays.stream(whole).map(double[]::clone).toArray(double[][]::new);
    blur(rest, extent.sd, scratch);
    double plain = information(rest, run);
    double[] leftOut = new double[count];
    for (int o = 0; o < count; o++) {
      clear(rest);
      spread(orbits[o], lag, rest, run);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rest[i][j] = Math.max(0, whole[i][j] - rest[i][j]);
        }
      }
      // The noise follows the standard deviation, whose error offsets a good part of the rest.
      blur(rest, extent.sdWithout[o], scratch);
      leftOut[o] = information(rest, run);
      run.advance(0.7 / count);
    }
    Summary jackknife = Summary.of(leftOut);
    double bias = (count - 1) * (jackknife.mean() - plain);
    double se = (count - 1) * jackknife.se();
    if (!(Math.max(Math.abs(bias), se) <= LARGEST_ERROR)) {
      throw new InputException(
          "The true value of "
              + subject
              + " and lag "
              + lag
              + " is uncertain by more than "
              + Label.number(LARGEST_ERROR)
              + " nats. Raise the number of points or the noise level. If that does not help, the system has more than one attractor.");
    }
    return new Result(Math.max(0, plain - bias), se);
  }

  private void spread(double[] orbit, int lag, double[][] grid, Run run) {
    double[] across = new double[4];
    double[] down = new double[4];
    for (int t = lag; t < orbit.length; t++) {
      run.checkCancelledAt(t);
      int top = weights(orbit[t], down);
      int left = weights(orbit[t - lag], across);
      for (int i = 0; i < 4; i++) {
        double[] row = grid[top + i];
        for (int j = 0; j < 4; j++) {
          row[left + j] += down[i] * across[j];
        }
      }
    }
  }

  /** Fills in six times the four spline weights, and returns the first one's cell. */
  private int weights(double value, double[] weights) {
    double position = (value - extent.min) * cellsPerUnit;
    int cell = (int) position;
    double t = position - cell;
    double u = 1 - t;
    weights[0] = u * u * u;
    weights[1] = 4 - 3 * t * t * (1 + u);
    weights[2] = 4 - 3 * u * u * (1 + t);
    weights[3] = t * t * t;
    return cell + MARGIN - 1;
  }

  private void blur(double[][] grid, double sd, double[][] scratch) {
    double sigma = CELLS_PER_SIGMA * sd / extent.sd;
    double[] gaussian =
        IntStream.rangeClosed(-RADIUS, RADIUS)
            .mapToDouble(d -> StrictMath.exp(-0.5 * d * d / (sigma * sigma - SPLINE_VARIANCE)))
            .toArray();
    clear(scratch);
    for (int i = RADIUS; i < size - RADIUS; i++) {
      for (int j = RADIUS; j < size - RADIUS; j++) {
        double mass = grid[i][j];
        for (int d = 0; mass > 0 && d < gaussian.length; d++) {
          scratch[i][j + d - RADIUS] += mass * gaussian[d];
        }
      }
    }
    clear(grid);
    for (int i = RADIUS; i < size - RADIUS; i++) {
      double[] source = scratch[i];
      for (int d = 0; d < gaussian.length; d++) {
        double[] target = grid[i + d - RADIUS];
        double weight = gaussian[d];
        for (int j = 0; j < size; j++) {
          target[j] += weight * source[j];
        }
      }
    }
  }

  private static void clear(double[][] grid) {
    for (double[] row : grid) {
      Arrays.fill(row, 0);
    }
  }

  /** Σ p·ln(p / (p_row·p_column)), for masses of any total. */
  private double information(double[][] mass, Run run) {
    double[] rows = new double[size];
    double[] columns = new double[size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i] += mass[i][j];
        columns[j] += mass[i][j];
      }
      total += rows[i];
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      run.checkCancelled();
      for (int j = 0; j < size; j++) {
        if (mass[i][j] > 0) {
          sum += mass[i][j] * StrictMath.log(mass[i][j] / rows[i] * total / columns[j]);
        }
      }
    }
    return sum / total;
  }
}
