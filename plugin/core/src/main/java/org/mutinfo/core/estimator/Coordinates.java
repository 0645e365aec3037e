package org.mutinfo.core.estimator;

import java.util.Arrays;
import org.mutinfo.core.Run;

/**
 * A prepared column as an axis for a neighbour search in several dimensions. The whole column is
 * scaled once, so that its lagged copies hold exactly equal differences.
 */
public final class Coordinates {
  private final Series series;
  private final double[] values;

  /**
   * Scales a column as {@link Auto} does for normal scores, and as {@link Knn} does without a
   * transform. Either way, equal values are told apart by a tiny seeded jitter.
   */
  public Coordinates(Series series, Transform transform, Run run) {
    this.series = series;
    Series.Form form = transform == Transform.NORMAL ? Series.Form.SCORES : Series.Form.JITTERED;
    values =
        varies()
            ? series.ranking(form, run).inTimeOrder(series.values.length)
            : Arrays.stream(series.values).map(v -> Double.isFinite(v) ? 0 : Double.NaN).toArray();
  }

  /** The column as it was given. */
  public Series series() {
    return series;
  }

  /** The coordinates in time order, with NaN in the gaps. Nobody writes to the array. */
  public double[] values() {
    return values;
  }

  /** Whether the column has two different values. */
  public boolean varies() {
    return series.count() > 1 && !series.isConstant();
  }
}
