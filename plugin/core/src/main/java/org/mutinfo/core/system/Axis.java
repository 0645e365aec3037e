package org.mutinfo.core.system;

import java.util.Locale;

/** The variable of a three-dimensional flow that is observed. */
public enum Axis {
  /** The first. */
  X,
  /** The second. */
  Y,
  /** The third. */
  Z;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
