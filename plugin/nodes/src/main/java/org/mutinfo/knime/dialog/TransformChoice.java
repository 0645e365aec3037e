package org.mutinfo.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;
import org.mutinfo.core.estimator.Transform;

/** What is done to each column before it is estimated from. */
public enum TransformChoice {
  @Label(value = "None", description = "The values as they are.")
  NONE,
  @Label(
      value = "Normal scores",
      description = "Each value is replaced by the Gaussian value of the same rank.")
  NORMAL;

  /** The description of a field of this type. */
  public static final String HELP =
      "Normal scores leave the true mutual information as it is, but keep skew, heavy tails and outliers from misleading the estimator.";

  /** The core's transform. */
  public Transform transform() {
    return Transform.valueOf(name());
  }
}
