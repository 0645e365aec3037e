package org.mutinfo.core.estimator;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.mutinfo.core.Run;

/** Van der Waerden's scores: Φ⁻¹(r / (n + 1)) for the rank r among n. */
final class NormalScores {
  private NormalScores() {}

  /** The scores of the ranks 1 to n. */
  static double[] of(int n, Run run) {
    double[] scores = new double[n];
    for (int r = 0; r < n / 2; r++) {
      run.checkCancelledAt(r);
      scores[r] = at(r + 1, n);
      scores[n - 1 - r] = -scores[r];
    }
    return scores;
  }

  /**
   * A series' scores, where equal values share that of their middle rank. That leaves a space round
   * a pile of values, so that neighbourhoods seldom reach across its edge.
   */
  static Ranking ofMiddleRanks(Series series, Run run) {
    Ranking ranking = series.ranking(run);
    int n = ranking.size();
    if (!ranking.hasTies()) {
      return new Ranking(ranking.rows, of(n, run));
    }
    double[] scores = new double[n];
    for (int start = 0, end; start < n; start = end) {
      run.checkCancelledAt(start);
      end = ranking.endOfTie(series, start);
      Arrays.fill(scores, start, end, at((start + 1.0 + end) / 2, n));
    }
    return new Ranking(ranking.rows, scores);
  }

  private static double at(double rank, int n) {
    return Math.sqrt(2) * Erf.erfInv((2 * rank - (n + 1)) / (n + 1));
  }
}
