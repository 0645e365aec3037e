package org.mutinfo.core.analysis;

import java.util.List;
import java.util.Optional;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Coupling;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Series;

/**
 * The mutual information matrix: every pair of some columns at its best lag, the strongest first.
 * The columns must be equally long and have distinct names. Instances are immutable; start from
 * {@link #DEFAULT}.
 */
public final class CouplingSearch {
  /** The estimator {@code auto} at lag 0, without a test. */
  public static final CouplingSearch DEFAULT = new CouplingSearch(Matrix.DEFAULT);

  private final Matrix matrix;

  /**
   * A pair of columns.
   *
   * @param column the target, or else the one that was given first
   * @param with the other, which is the earlier at a positive lag
   * @param lag the one with the most information, in rows
   * @param nats that information; NaN where there is none
   * @param r √(1 − exp(−2·I)), the correlation of a Gaussian pair with this information
   * @param leader the column that is earlier beyond doubt, if one is
   * @param corrected the p that holds its level over all pairs and lags; NaN without a test
   */
  public record Result(
      String column,
      String with,
      int lag,
      double nats,
      double r,
      Optional<String> leader,
      double corrected) {}

  private CouplingSearch(Matrix matrix) {
    this.matrix = matrix;
  }

  /** The same with this estimator, which must have one setting. */
  public CouplingSearch withEstimator(Estimator other) {
    return with(other, matrix.seed());
  }

  /** The same with another seed for the surrogates. */
  public CouplingSearch withSeed(int other) {
    return with(matrix.estimator(), other);
  }

  private CouplingSearch with(Estimator estimator, int seed) {
    return new CouplingSearch(
        new Matrix(estimator, matrix.lags(), matrix.surrogates(), seed, matrix.timed()));
  }

  /** The same at these lags. Without a target, each counts in both directions. */
  public CouplingSearch withLags(List<Integer> others) {
    return new CouplingSearch(matrix.withLags(others));
  }

  /** The same with a test by so many surrogates, which takes so many times as long. */
  public CouplingSearch withSurrogates(int count) {
    return new CouplingSearch(matrix.withSurrogates(count));
  }

  /**
   * The same for rows that are known to be in time order, as lags imply. Otherwise a column that
   * only rises or falls may be taken for one by which independent rows were sorted.
   */
  public CouplingSearch inTimeOrder() {
    return new CouplingSearch(matrix.inTimeOrder());
  }

  /** All pairs. */
  public List<Result> find(List<Series> columns, Run run) {
    return results(matrix.couplings(columns, null, run));
  }

  /** The column with this name, paired with each of the others. */
  public List<Result> find(List<Series> columns, String target, Run run) {
    return results(matrix.couplings(columns, target, run));
  }

  private static List<Result> results(List<Coupling> couplings) {
    return couplings.stream()
        .map(
            pair ->
                new Result(
                    pair.column(),
                    pair.with(),
                    pair.lag(),
                    pair.nats(),
                    pair.r(),
                    Optional.ofNullable(pair.leader()),
                    pair.corrected()))
        .toList();
  }
}
