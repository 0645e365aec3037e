package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.numeric.RadixSort;
import org.mutinfo.core.numeric.neighbour.KdTree;
import org.mutinfo.core.numeric.neighbour.Nearest;

/**
 * A series as vectors (x_i, x_(i+τ), …) of one dimension after another, and how well each vector's
 * nearest neighbour foretells the value that comes next.
 */
final class DelayVectors {
  /** A longer series is searched round so many of its vectors, spread evenly. */
  private static final int MOST_QUERIES = 50_000;

  private static final int FEWEST_VECTORS = 20;

  /** Values closer than this many standard deviations differ by rounding errors alone. */
  private static final double SAME = 1e-11;

  private final double[] x;
  private final double sigma;
  private final int delay;
  private final int theiler;

  /** An error counts as no more than this in {@link Row#error}, so that outliers do not decide. */
  private final double cap;

  /**
   * What one dimension gives. All but the count are NaN where there are too few vectors.
   *
   * @param vectors the number that have a neighbour
   * @param falseShare the share of neighbours that fail either test of Kennel, Brown and Abarbanel
   * @param growth Cao's E, the mean factor by which a further coordinate stretches the distance
   * @param step Cao's E*, the mean difference in that coordinate
   * @param error the same with large differences capped
   */
  record Row(int vectors, double falseShare, double growth, double step, double error) {
    static final Row NONE = new Row(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  /** Takes a series that is not constant, with NaN in its gaps. */
  DelayVectors(double[] series, int delay, int theiler, Run run) {
    this.delay = delay;
    this.theiler = theiler;
    int n = (int) Arrays.stream(series).filter(Double::isFinite).count();
    int[] order = RadixSort.order(series, n, run);
    double spread = Spread.of(series).standardDeviation();
    // A power of two keeps equal differences equal.
    double unit = Math.scalb(1.0, -Math.getExponent(spread));
    sigma = spread * unit * Math.sqrt((n - 1.0) / n);
    x = new double[series.length];
    Arrays.fill(x, Double.NaN);
    double level = Double.NEGATIVE_INFINITY;
    for (int t : order) {
      level = series[t] * unit - level > SAME * sigma ? series[t] * unit : level;
      x[t] = level;
    }
    double bulk = x[order[n - 1 - n / 20]] - x[order[n / 20]];
    cap = bulk > 0 ? bulk : sigma;
  }

  /**
   * Searches one dimension.
   *
   * @param ratio a neighbour is false if the next coordinate differs by more than this many
   *     distances
   * @param size or if that takes the distance past this many standard deviations
   */
  Row row(int dimension, double ratio, double size, Run run) {
    int[] rows =
        IntStream.range(0, (int) Math.max(0, x.length - (long) dimension * delay))
            .filter(
                i ->
                    IntStream.rangeClosed(0, dimension)
                        .allMatch(j -> !Double.isNaN(x[i + j * delay])))
            .toArray();
    if (rows.length < FEWEST_VECTORS) {
      return Row.NONE;
    }
    Limits.memory(rows.length, KdTree.bytesPerPoint(dimension) + Double.BYTES * dimension);
    double[][] axes = new double[dimension][];
    Arrays.setAll(axes, j -> Arrays.stream(rows).mapToDouble(i -> x[i + j * delay]).toArray());
    KdTree tree = new KdTree(axes, rows, run.part(0.1));
    double[] next = Arrays.stream(rows).mapToDouble(i -> x[i + dimension * delay]).toArray();

    List<double[]> euclidean = neighbours(tree, next, Nearest.Norm.EUCLIDEAN, run.part(0.45));
    List<double[]> maximum = neighbours(tree, next, Nearest.Norm.MAXIMUM, run.part(0.45));
    return new Row(
        maximum.size(),
        mean(euclidean, (r, e) -> e / r > ratio || Math.sqrt(r * r + e * e) / sigma > size ? 1 : 0),
        mean(maximum, (r, e) -> Math.max(r, e) / r),
        mean(maximum, (r, e) -> e),
        mean(euclidean, (r, e) -> Math.min(e, cap)));
  }

  /** The distance to each vector's neighbour, and the difference of their next values. */
  private List<double[]> neighbours(KdTree tree, double[] next, Nearest.Norm norm, Run run) {
    double[][] found = new double[Math.min(tree.size(), MOST_QUERIES)][];
    int block = 512;
    run.forEach(
        (found.length + block - 1) / block,
        (b, turn) -> {
          Nearest nearest = Nearest.distinct(tree, theiler, norm);
          for (int i = b * block; i < Math.min(found.length, (b + 1) * block); i++) {
            turn.checkCancelled();
            int slot = (int) ((long) i * tree.size() / found.length);
            found[i] =
                nearest.search(slot)
                    ? new double[] {
                      nearest.radius(),
                      Math.abs(next[tree.point(slot)] - next[tree.point(nearest.slot(0))])
                    }
                    : new double[0];
          }
        });
    return Stream.of(found).filter(pair -> pair.length > 0).toList();
  }

  private static double mean(List<double[]> pairs, DoubleBinaryOperator term) {
    return pairs.size() < FEWEST_VECTORS
        ? Double.NaN
        : pairs.stream().mapToDouble(pair -> term.applyAsDouble(pair[0], pair[1])).sum()
            / pairs.size();
  }

  /** The capped error of a guess that knows nothing: the value at some distant row. */
  double blindError() {
    return IntStream.range(0, x.length)
        .mapToDouble(t -> Math.abs(x[t] - x[(int) (t * 0.6180339887498949 % 1 * x.length)]))
        .filter(Double::isFinite)
        .map(e -> Math.min(e, cap))
        .average()
        .orElse(Double.NaN);
  }
}
