package org.mutinfo.core.coupling;

import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Transform;

/**
 * The information of Gaussian terms with the same covariance, which sees only linear dependence:
 * h(a | g) − h(a | b, g), where h is half the log-determinant of the covariance that is left. As
 * transfer entropy it is half of Granger's statistic.
 */
public final class GaussianFormula extends TermEstimator {
  /** The formula on columns with this transform. */
  public GaussianFormula(Transform transform) {
    super(transform);
  }

  @Override
  String name() {
    return "gaussian";
  }

  @Override
  String setting() {
    return labelled(new Label("standard"));
  }

  @Override
  boolean suffices(Cloud cloud) {
    return cloud.size() > cloud.dimension();
  }

  @Override
  double estimate(Cloud cloud, Run run) {
    run.checkCancelled();
    int g = cloud.given.length;
    int endOfA = g + cloud.a.length;
    Regression without = new Regression(cloud.axes()).on(0, g, 0);
    Regression with = new Regression(cloud.axes()).on(0, g, 0).on(endOfA, cloud.dimension(), 0);
    double nats = 0;
    for (int term = g; term < endOfA; term++) {
      nats +=
          without.left(term) == 0 ? 0 : StrictMath.log(without.left(term) / with.left(term)) / 2;
      without.on(term, term + 1, 0);
      with.on(term, term + 1, 0);
    }
    return nats;
  }

  @Override
  void review(Cloud cloud, double nats, Run run) {
    // Unrelated terms read half a nat for each pair of them, over the points to spare.
    if (cloud.a.length * cloud.b.length > 0.05 * (cloud.size() - cloud.dimension())) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has too few rows for so many terms in some estimates ({}), which then read high; use fewer terms or more rows.");
    }
  }
}
