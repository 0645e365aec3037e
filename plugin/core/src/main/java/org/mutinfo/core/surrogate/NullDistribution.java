package org.mutinfo.core.surrogate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.mutinfo.core.noise.Spread;

/**
 * Some estimates, called cells, beside what surrogates gave for each.
 *
 * <p>The correction for testing them all is the maximum statistic. Every cell is put on one scale,
 * by a mean and a spread to which the data contribute just as each surrogate does. An estimate is
 * then compared with the largest value of each surrogate over all cells.
 */
public final class NullDistribution {
  /** The level at which {@link #threshold} is drawn. */
  public static final double LEVEL = 0.05;

  /** Estimates that are equal but for the order of their sums count as equal. */
  private static final double ROUNDING = 1e-12;

  private final double[] observed;
  private final double[][] surrogates;
  private final double[] centre;
  private final double[] scale;

  /** Each surrogate's largest value on the common scale, ascending. */
  private final double[] maxima;

  /**
   * What a cell's test needs of the cell itself. Cells that were computed apart can thus be tested
   * together, against the {@link #maxima(double[]) maxima} over them all.
   *
   * @param observed the estimate
   * @param centre the zero of its scale
   * @param scale the unit of its scale
   * @param p without a correction
   * @param ownThreshold without a correction
   */
  public record Cell(double observed, double centre, double scale, double p, double ownThreshold) {
    /** See {@link NullDistribution#corrected}. */
    public double corrected(double[] maxima) {
      return Math.max(p, share(maxima, (observed - ROUNDING - centre) / scale));
    }

    /** See {@link NullDistribution#threshold}. */
    public double threshold(double[] maxima) {
      return Math.max(ownThreshold, centre + scale * critical(maxima));
    }
  }

  /**
   * Takes the results.
   *
   * @param observed NaN for a cell that is not tested
   * @param surrogates by surrogate and then by cell
   */
  public NullDistribution(double[] observed, double[][] surrogates) {
    this.observed = observed;
    this.surrogates = surrogates;
    centre = new double[observed.length];
    scale = new double[observed.length];
    for (int cell = 0; cell < observed.length; cell++) {
      double[] all =
          DoubleStream.concat(values(cell), DoubleStream.of(observed[cell])).sorted().toArray();
      // A true coupling would stretch its own scale, so the largest few count as the next below.
      int top = Math.max(0, all.length - 2 - all.length / 50);
      Arrays.fill(all, top, all.length, all[top]);
      centre[cell] = Arrays.stream(all).average().orElseThrow();
      scale[cell] = Spread.of(all).standardDeviation() + 1e3 * ROUNDING;
    }
    maxima = maxima(largest());
  }

  /** Each surrogate's largest value on the common scale, in their order; −∞ if it has none. */
  public double[] largest() {
    return Arrays.stream(surrogates).mapToDouble(this::largest).toArray();
  }

  /** Those of the surrogates' {@link #largest()} values that count, ascending. */
  public static double[] maxima(double[] largest) {
    return Arrays.stream(largest).filter(Double::isFinite).sorted().toArray();
  }

  /** One cell, without its surrogates. */
  public Cell cell(int cell) {
    return new Cell(observed[cell], centre[cell], scale[cell], p(cell), ownThreshold(cell));
  }

  private double largest(double[] cells) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < cells.length; cell++) {
      double z = scaled(cell, cells[cell]);
      largest = z > largest ? z : largest;
    }
    return largest;
  }

  private double scaled(int cell, double value) {
    return (value - centre[cell]) / scale[cell];
  }

  /** A value on the common scale, where the cell's spread counts as no less than {@code least}. */
  public double scaled(int cell, double value, double least) {
    return (value - centre[cell]) / Math.max(least, scale[cell]);
  }

  /** What the surrogates gave for a cell, in their order. */
  public DoubleStream values(int cell) {
    return Arrays.stream(surrogates)
        .mapToDouble(cells -> cells[cell])
        .filter(v -> !Double.isNaN(v));
  }

  /** (1 + surrogates at or above the estimate) / (1 + surrogates); NaN without either. */
  public double p(int cell) {
    return share(values(cell).toArray(), observed[cell] - ROUNDING);
  }

  /** The same against each surrogate's largest value, which holds the level over all cells. */
  public double corrected(int cell) {
    return cell(cell).corrected(maxima);
  }

  private static double share(double[] rivals, double value) {
    return rivals.length == 0 || Double.isNaN(value)
        ? Double.NaN
        : (1.0 + Arrays.stream(rivals).filter(v -> v >= value).count()) / (1.0 + rivals.length);
  }

  /** The estimate above which {@link #p} is at most the level; NaN with too few surrogates. */
  public double ownThreshold(int cell) {
    return critical(values(cell).sorted().toArray());
  }

  /** The same for {@link #corrected}. */
  public double threshold(int cell) {
    return cell(cell).threshold(maxima);
  }

  private static double critical(double[] ascending) {
    int rivals = (int) (LEVEL * (ascending.length + 1) + 1e-9);
    return rivals == 0 ? Double.NaN : ascending[ascending.length - rivals];
  }
}
