package org.mutinfo.core.coupling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.surrogate.NullDistribution;
import org.mutinfo.core.surrogate.NullHypothesis;

/**
 * What was found for a pair of columns, at the lag with the most information.
 *
 * @param column the target, or else the one that comes first in the table
 * @param with the other, which is the earlier at a positive lag
 * @param lag in rows
 * @param nats the mutual information; NaN where there is none
 * @param pairs the complete pairs at this lag
 * @param leader the column that is earlier beyond doubt; null if neither is
 * @param hypothesis what the surrogates kept; null without a test
 * @param corrected the p that holds its level over all pairs and lags; NaN without a test
 */
public record Coupling(
    String column,
    String with,
    int lag,
    double nats,
    int pairs,
    @Nullable String leader,
    @Nullable NullHypothesis hypothesis,
    double corrected) {
  /** The most information first and missing values last; equal ones by name. */
  static final Comparator<Coupling> STRONGEST_FIRST =
      Comparator.comparingDouble((Coupling pair) -> -pair.nats)
          .thenComparing(pair -> Collections.min(List.of(pair.column, pair.with)))
          .thenComparing(pair -> Collections.max(List.of(pair.column, pair.with)));

  /**
   * √(1 − exp(−2·I)), the correlation of a Gaussian pair with this information; 0 if I is negative.
   */
  public double r() {
    return nats <= 0 ? 0 : Math.sqrt(-StrictMath.expm1(-2 * nats));
  }

  /** Whether a test was made, and finds a dependence at the level of 5%. */
  public boolean isSignificant() {
    return corrected <= NullDistribution.LEVEL;
  }

  /** The same with its p. A pair that fails the test has no leader. */
  Coupling tested(double p) {
    return new Coupling(
        column, with, lag, nats, pairs, p > NullDistribution.LEVEL ? null : leader, hypothesis, p);
  }
}
