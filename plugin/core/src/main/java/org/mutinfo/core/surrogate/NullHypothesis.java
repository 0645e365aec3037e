package org.mutinfo.core.surrogate;

import java.util.Locale;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.pipeline.SeriesSelection;

/** What a significance test assumes, and so what its surrogates keep. Gaps stay where they are. */
public enum NullHypothesis {
  /**
   * No dependence at all: the values, or those of the second column, are put into a random order.
   */
  SHUFFLE,
  /** Two columns are independent, and each has a memory of its own: the second is rotated. */
  SHIFT,
  /**
   * Linear Gaussian dynamics, seen through an increasing map: the values, the power spectrum and,
   * with two columns, the cross spectrum are kept.
   */
  IAAFT;

  /** The default. A shuffle would call any two series with a memory dependent. */
  public static NullHypothesis usualFor(SeriesSelection selection) {
    return selection.with() == null ? SHUFFLE : SHIFT;
  }

  /** The text of the {@code null_hypothesis} column. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The hypothesis with this label, in any letter case. */
  public static NullHypothesis parse(String label) {
    for (NullHypothesis hypothesis : values()) {
      if (hypothesis.label().equalsIgnoreCase(label.strip())) {
        return hypothesis;
      }
    }
    throw new InputException(
        "The null hypothesis must be shuffle, shift or iaaft, not "
            + NumberList.quote(label)
            + ".");
  }
}
