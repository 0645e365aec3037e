package org.mutinfo.core.coupling;

import java.util.Locale;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Transform;

/** An estimator of I(a; b | given), with the transform that its columns get first. */
public abstract sealed class TermEstimator permits Ksg, GaussianFormula {
  private final Transform transform;

  TermEstimator(Transform transform) {
    this.transform = transform;
  }

  /** What is done to each column first. */
  public final Transform transform() {
    return transform;
  }

  /** The estimate in nats, or NaN after a warning that says why there is none. */
  public final double nats(TermColumns columns, Question question, Run run) {
    return reviewed(columns.cloud(question), run);
  }

  /** As {@link #nats(Cloud, Run)}, with warnings. */
  final double reviewed(Cloud cloud, Run run) {
    double nats = nats(cloud, run);
    if (Double.isNaN(nats)) {
      run.warn(
          "{column} has too few complete rows for some estimates, which are missing ({}); use shorter lags, fewer terms, a smaller k or Theiler window, or more rows.");
    } else if (Double.isInfinite(nats)) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has an exact linear dependence, so some estimates are infinite and missing ({}); leave out the column that copies others.");
      return Double.NaN;
    } else if (cloud.a.length > 0 && cloud.b.length > 0) {
      review(cloud, nats, run.part(0));
    }
    return nats;
  }

  /** The estimate, which is NaN with too few points, and 0 where a side is constant. */
  final double nats(Cloud cloud, Run run) {
    if (!suffices(cloud)) {
      return Double.NaN;
    }
    return cloud.a.length == 0 || cloud.b.length == 0 ? 0 : estimate(cloud, run);
  }

  /** The text of the column {@code estimator}. */
  abstract String name();

  /** The text of the column {@code setting}. */
  abstract String setting();

  abstract boolean suffices(Cloud cloud);

  abstract double estimate(Cloud cloud, Run run);

  /** Warns where the points have put this estimate far off. */
  abstract void review(Cloud cloud, double nats, Run run);

  final String labelled(Label label) {
    return label.with("transform", transform.name().toLowerCase(Locale.ROOT), "normal").text();
  }
}
