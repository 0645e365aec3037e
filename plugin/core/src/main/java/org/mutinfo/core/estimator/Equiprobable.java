package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import org.mutinfo.core.Run;

/**
 * The histogram with b bins of equal occupancy. A value's bin is ⌊b·r / n⌋, where r is the mean of
 * the number of smaller values and the number of smaller or equal ones; so equal values share a
 * bin.
 */
public final class Equiprobable extends Histogram {
  static final EstimatorKind KIND =
      new EstimatorKind(
          "equiprobable",
          List.of(Bins.OPTION, Correction.OPTION),
          texts ->
              new Equiprobable(
                  Bins.parse(texts.getOrDefault("bins", BinRule.COCHRAN.word())),
                  Correction.parse(texts)));

  /** One setting for each count or rule. */
  public Equiprobable(List<? extends Bins> bins) {
    this(bins, Correction.NONE);
  }

  /** The same with a correction of the bias. */
  public Equiprobable(List<? extends Bins> bins, Correction correction) {
    super(KIND, bins, correction);
  }

  @Override
  char[] assign(Series series, int b, Run run) {
    Ranking ranking = series.ranking(run);
    char[] bins = new char[series.values.length];
    Arrays.fill(bins, (char) b);
    if (ranking.hasTies()) {
      assignRanks(series, b, 0, ranking.size(), bins, run);
    } else {
      run.forBlocks(
          ranking.size(), (block, from, to) -> assignRanks(series, b, from, to, bins, run));
    }
    return bins;
  }

  /** Assigns the ranks {@code from} to {@code to - 1}, which must not begin or end within a tie. */
  private static void assignRanks(Series series, int b, int from, int to, char[] bins, Run run) {
    Ranking ranking = series.ranking(run);
    long n = ranking.size();
    int bin = 0;
    for (int smaller = from, notLarger; smaller < to; smaller = notLarger) {
      run.checkCancelledAt(smaller);
      notLarger = ranking.endOfTie(series, smaller);
      while (2 * n * (bin + 1) <= (long) b * (smaller + notLarger)) {
        bin++;
      }
      for (int r = smaller; r < notLarger; r++) {
        bins[ranking.rows[r]] = (char) bin;
      }
    }
  }

  @Override
  boolean usesRanks() {
    return true;
  }
}
