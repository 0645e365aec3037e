package org.mutinfo.core.surrogate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Series;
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

  /**
   * The surrogates of some columns. Shuffle and shift move the last one alone.
   *
   * @param random picks the shifts
   */
  public Surrogates surrogates(List<Series> columns, int wanted, RandomStream random, Run run) {
    return switch (this) {
      case SHUFFLE -> new Shuffles(columns);
      case SHIFT -> new Shifts(columns, wanted, random, run);
      case IAAFT -> new Iaaft(columns, run);
    };
  }

  /** Other surrogates for a test of so many lags at once, where the usual ones would not do. */
  public Optional<Surrogates> forManyLags(List<Series> columns, int lags) {
    return this == SHIFT && lags > 1 && 200L * lags > columns.get(0).values().length
        ? Optional.of(new Splices(columns))
        : Optional.empty();
  }

  /**
   * In place of shifts where the last column, which has values, may be a calendar: so many shuffled
   * blocks.
   */
  public static Surrogates inBlocks(List<Series> columns, int count) {
    return new Blocks(columns, count);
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
