package org.mutinfo.core.estimator;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * How much each estimate of one sample would scatter over others like it. The pairs are cut into
 * blocks in time, and the blocks dealt into two halves in every way that a Walsh function gives.
 * The halves' estimates differ by twice the standard error, on average. The interval is that of
 * Student's t round the estimate, a little widened: it allows for scatter and memory, not for an
 * estimator's bias.
 */
public final class Intervals {
  private static final int MOST_BLOCKS = 16;

  private static final int FEWEST_PAIRS = 16;

  /**
   * The scatter is itself uncertain, most where the estimate is low. This makes up for it, as
   * simulated.
   */
  private static final double ALLOWANCE = 1.15;

  private final Estimates estimates;
  private final double[][] variance;
  private final double reach;
  private final Estimates[] halves;

  Intervals(Estimator estimator, Sample sample, Estimates estimates, Run run) {
    this.estimates = estimates;
    int blocks = blocks(sample, run);
    reach = ALLOWANCE * new TDistribution(null, blocks - 1).inverseCumulativeProbability(0.975);
    halves = new Estimates[2 * (blocks - 1)];
    // The halves would only repeat the whole's warnings.
    run.withOwnWarnings()
        .forEach(
            halves.length,
            (long) estimator.leastBytesPerRow() * sample.length(),
            (i, turn) ->
                halves[i] =
                    estimator.estimate(
                        sample,
                        estimates.lags(),
                        new Worksheet.Part(
                            pairs -> half(pairs, blocks, 1 + i / 2, i % 2), estimates),
                        turn));
    variance = new double[estimates.settings().size()][estimates.lags().size()];
    long lacking = 0;
    for (int s = 0; s < variance.length; s++) {
      for (int lag = 0; lag < variance[s].length; lag++) {
        for (int i = 0; i < halves.length; i += 2) {
          double difference = halves[i].nats(s, lag) - halves[i + 1].nats(s, lag);
          variance[s][lag] += difference * difference / 4 / (blocks - 1);
        }
        if (estimates.pairs(lag) < FEWEST_PAIRS || Double.isNaN(estimates.nats(s, lag))) {
          variance[s][lag] = Double.NaN;
        }
        lacking += Double.isNaN(variance[s][lag]) && !Double.isNaN(estimates.nats(s, lag)) ? 1 : 0;
      }
    }
    run.warn(
        Warnings.Gravity.CAUTION,
        "{column} has too few pairs for some intervals, so they are missing ({}); use shorter lags, a smaller k or more rows.",
        lacking);
  }

  /** Blocks must be long beside the memory, or the halves would agree by sharing it. */
  private static int blocks(Sample sample, Run run) {
    List<double[]> scores =
        sample.columns(run).stream().map(column -> column.normalScores(run).values).toList();
    int blocks = MOST_BLOCKS;
    for (int memories : new int[] {6, 3}) {
      int rows = sample.length() / blocks / memories;
      // Three lags, because a cycle can be correlated at any one.
      if (rows > 1
          && scores.stream()
              .allMatch(
                  z ->
                      IntStream.of(rows, 5 * rows / 7, rows / 2)
                          .allMatch(lag -> remembers(z, lag)))) {
        blocks /= 2;
      }
    }
    return blocks;
  }

  /** Whether the autocorrelation of some normal scores is above 1/e at this lag. */
  private static boolean remembers(double[] scores, int lag) {
    double products = 0;
    double squares = 0;
    for (int t = lag; t < scores.length; t++) {
      if (Double.isFinite(scores[t] * scores[t - lag])) {
        products += scores[t] * scores[t - lag];
        squares += scores[t] * scores[t];
      }
    }
    return products > squares / Math.E;
  }

  private static Pairs half(Pairs pairs, int blocks, int walsh, int side) {
    int[] rows = pairs.rows();
    BitSet kept = new BitSet(pairs.to);
    for (int i = 0; i < rows.length; i++) {
      int block = (int) ((long) i * blocks / rows.length);
      kept.set(rows[i], Integer.bitCount(block & walsh) % 2 == side);
    }
    return pairs.keeping(kept::get);
  }

  /** The standard error in nats; NaN where there is none. */
  public double standardError(int settingIndex, int lagIndex) {
    return Math.sqrt(variance[settingIndex][lagIndex]);
  }

  /**
   * Whether the estimate at one lag is above that at another, at a level of about 1%. Their errors
   * are largely shared, so this tells more than their two intervals do.
   */
  public boolean exceeds(int settingIndex, int lagIndex, int otherLagIndex) {
    ToDoubleFunction<Estimates> lead =
        of -> of.nats(settingIndex, lagIndex) - of.nats(settingIndex, otherLagIndex);
    int degrees = halves.length / 2;
    double squares = 0;
    for (int i = 0; i < halves.length; i += 2) {
      double difference = lead.applyAsDouble(halves[i]) - lead.applyAsDouble(halves[i + 1]);
      squares += difference * difference / 4 / degrees;
    }
    return lead.applyAsDouble(estimates)
        > new TDistribution(null, degrees).inverseCumulativeProbability(0.99) * Math.sqrt(squares);
  }

  /** The lower end of the 95% interval, in nats. */
  public double low(int settingIndex, int lagIndex) {
    return estimates.nats(settingIndex, lagIndex) - reach * standardError(settingIndex, lagIndex);
  }

  /** The upper end of the 95% interval, in nats. */
  public double high(int settingIndex, int lagIndex) {
    return estimates.nats(settingIndex, lagIndex) + reach * standardError(settingIndex, lagIndex);
  }
}
