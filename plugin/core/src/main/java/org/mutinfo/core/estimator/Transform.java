package org.mutinfo.core.estimator;

import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** What is done to each column before it is estimated from. The true value stays the same. */
public enum Transform {
  /** Nothing. */
  NONE,
  /** {@link Series#normalScores}, which undo skew, heavy tails and outliers. */
  NORMAL;

  /** The option that every estimator has. */
  public static final EstimatorKind.Option OPTION =
      new EstimatorKind.Option(
          "transform",
          "none|normal",
          "Normal scores undo skew and outliers; auto always uses them (none).");

  /** The transform with this name, in any letter case. */
  public static Transform parse(String name) {
    for (Transform transform : values()) {
      if (transform.name().equalsIgnoreCase(name.strip())) {
        return transform;
      }
    }
    throw new InputException(
        "The transform must be none or normal, not " + NumberList.quote(name) + ".");
  }
}
