package org.mutinfo.core.embedding;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.numeric.Quantile;

/** I against the lag, in nats, with what is known of its precision. Lags ascend, and may skip. */
public final class LagCurve {
  /** The scatter of a rough estimator on a thousand pairs, assumed at worst if nothing is known. */
  private static final double ROUGH = 0.03;

  /** The median of |fourth difference| of independent values with a standard deviation of 1. */
  private static final double MEDIAN_DIFFERENCE = 0.6745 * Math.sqrt(70);

  /** With fewer than this share of the most pairs, an estimate has too different a bias. */
  private static final double FEW_PAIRS = 0.25;

  private final List<Point> points;

  /**
   * One estimate.
   *
   * @param lag in rows
   * @param nats the estimate, NaN if it is missing
   * @param pairs how many it comes from, NaN if that is not known
   * @param error the most that it may scatter, NaN if that is not known
   */
  public record Point(int lag, double nats, double pairs, double error) {}

  /** The curve through these points, without those that are missing or have far too few pairs. */
  public LagCurve(List<Point> all) {
    double most = all.stream().mapToDouble(Point::pairs).filter(Double::isFinite).max().orElse(0);
    points =
        all.stream()
            .filter(point -> Double.isFinite(point.nats) && !(point.pairs < FEW_PAIRS * most))
            .sorted(Comparator.comparingInt(Point::lag))
            .toList();
  }

  /** The curve I(1), I(2) and so on, of unknown precision. */
  public static LagCurve of(double[] nats) {
    return new LagCurve(
        IntStream.range(0, nats.length)
            .mapToObj(i -> new Point(i + 1, nats[i], Double.NaN, Double.NaN))
            .toList());
  }

  /** The curve of one of an estimator's settings. */
  static LagCurve of(Estimates estimates, int setting) {
    return new LagCurve(
        IntStream.range(0, estimates.lags().size())
            .mapToObj(
                i ->
                    new Point(
                        estimates.lags().get(i),
                        estimates.nats(setting, i),
                        estimates.pairs(i),
                        Double.NaN))
            .toList());
  }

  /** The points, by lag. */
  public List<Point> points() {
    return points;
  }

  /** The value at a lag, or NaN. */
  public double at(int lag) {
    return points.stream()
        .filter(point -> point.lag == lag)
        .mapToDouble(Point::nats)
        .findFirst()
        .orElse(Double.NaN);
  }

  LagCurve fromLagOne() {
    return new LagCurve(points.stream().filter(point -> point.lag >= 1).toList());
  }

  int size() {
    return points.size();
  }

  int lag(int index) {
    return points.get(index).lag;
  }

  double nats(int index) {
    return points.get(index).nats;
  }

  double pairs(int index) {
    return points.get(index).pairs;
  }

  /** The most that a value may scatter. No estimator here scatters much more than 1/√pairs. */
  double error(int index) {
    Point point = points.get(index);
    if (point.error >= 0) {
      return point.error;
    }
    return point.pairs > 0 ? 1 / Math.sqrt(point.pairs) : ROUGH;
  }

  /**
   * The standard deviation of the values about a smooth line, from the points {@code from} to
   * {@code to - 1}. A period of a few rows looks like scatter too, so the error at {@code index}
   * bounds it.
   */
  double scatter(int index, int from, int to) {
    double rough = roughness(from, to);
    return rough < error(index) ? rough : error(index);
  }

  /** The same without that bound; NaN for too few points. */
  double roughness(int from, int to) {
    double[] differences =
        IntStream.range(Math.max(0, from) + 2, Math.min(size(), to) - 2)
            .mapToDouble(
                i -> nats(i - 2) - 4 * nats(i - 1) + 6 * nats(i) - 4 * nats(i + 1) + nats(i + 2))
            .map(Math::abs)
            .sorted()
            .toArray();
    return Quantile.of(differences, 0.5) / MEDIAN_DIFFERENCE;
  }

  /** The squared correlation of a Gaussian pair with this information. */
  static double squaredCorrelation(double nats) {
    return -StrictMath.expm1(-2 * Math.max(0, nats));
  }
}
