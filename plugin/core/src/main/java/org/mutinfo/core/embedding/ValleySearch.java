package org.mutinfo.core.embedding;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mutinfo.core.numeric.Quantile;

/**
 * Finds the first valley of a curve. Two kinds of chance make false ones: the scatter from lag to
 * lag, which the curve shows, and a slow drift, which is smooth and has to be reckoned from the
 * number of pairs and the series' memory.
 */
final class ValleySearch {
  /** A rise must be this many times the scatter: the range of many values is about five. */
  private static final double CLEAR = 7;

  /** A curve this many times as rough as an estimator could make it has a shape of its own. */
  private static final double ZIGZAG = 3;

  /** In nats. With a single neighbour, k-NN comes near that factor by chance. */
  private static final double LEAST_ZIGZAG = 0.05;

  /**
   * A rise must also be this share of the level, which bins alone can add to a series without
   * noise.
   */
  private static final double RIPPLE = 0.015;

  /** Independent values read z²/2 · memory / pairs by chance, here with z = 3.6. */
  private static final double CHANCE = 6.5;

  /** A plateau wavers by up to this many of its standard errors. */
  private static final double WAVER = 1.5;

  /** Even coarse bins add about this much, divided by the number of pairs. */
  private static final double LEAST_BIAS = 40;

  /** The same for all kinds of dependence but the linear, which forget sooner. */
  private static final double CHANCE_OF_SHAPE = 20;

  /** The drift in nats that is assumed where the number of pairs is not known. */
  private static final double USUAL_DRIFT = 0.02;

  /** The width of the averaging, as a share of the lag. */
  private static final double WINDOW = 0.08;

  /** A valley this many times as deep as the scatter needs less averaging, in proportion. */
  private static final double PLAIN = 30;

  /** The fall, in nats, that makes a slope. */
  private static final double STEEP = 0.15;

  /** How many times its lag a curve should reach, for a valley to be judged in full. */
  static final int VIEW = 4;

  private static final int NEAR_POINTS = 100;
  private static final int FIRST_POINTS = 64;

  private final LagCurve curve;
  private final SmoothCurve smooth;
  private final int last;

  /** What the estimator may add to every value. */
  private final double bias;

  /** Up to each point, Bartlett's 1 + 2·Σρ²: how many rows count as one independent value. */
  private final double[] memory;

  ValleySearch(LagCurve whole) {
    curve = whole.fromLagOne();
    smooth = new SmoothCurve(curve, WINDOW);
    last = curve.size() - 1;
    memory = new double[curve.size()];

    bias = last >= 0 && curve.pairs(last) > 0 ? bias() : 0;
    double sum = 1;
    for (int i = 0; i <= last; i++) {
      sum += 2 * LagCurve.squaredCorrelation(curve.nats(i) - bias) * smooth.spacing(i);
      memory[i] = sum;
    }
  }

  /** A histogram of f free cells reads f/2n too high, and scatters by √(2f)/2n. */
  private double bias() {
    double lowest = IntStream.rangeClosed(0, last).mapToDouble(smooth::at).min().orElseThrow();
    double scatter = curve.scatter(last, 0, curve.size());
    double pairs = curve.pairs(last);
    return Math.max(0, Math.min(lowest, Math.max(pairs * scatter * scatter, LEAST_BIAS / pairs)));
  }

  Delay find() {
    if (last < 2) {
      return Delay.none(Delay.Outcome.TOO_FEW);
    }
    int low = 0;
    double needed = Double.NaN;
    double clear = 0;
    for (int i = 1; i <= last; i++) {
      if (smooth.at(i) < smooth.at(low)) {
        low = i;
        needed = Double.NaN;
      } else {
        if (Double.isNaN(needed)) {
          needed = Math.max(RIPPLE * smooth.at(low), drift(low));
          clear = CLEAR * scatter(low);
        }
        // Averaging flattens a narrow rim, so one value may count too, against its own scatter.
        if (smooth.at(i) - smooth.at(low) > Math.max(needed, clear)
            || curve.nats(i) - smooth.at(low) > Math.max(needed, clear / smooth.damping(low))) {
          return valley(low, rim(low, i));
        }
      }
    }
    return Delay.none(whyNone());
  }

  private double scatter(int index) {
    int end = Math.max(FIRST_POINTS, Math.min(3 * index, index + NEAR_POINTS));
    double scatter = curve.scatter(index, index - NEAR_POINTS, end);
    double zigzag = curve.roughness(index - NEAR_POINTS, end);
    if (zigzag > Math.max(ZIGZAG * scatter, LEAST_ZIGZAG)) {
      // The period is a few rows. A rise like the others is real, and the first must not be missed.
      scatter = Math.min(scatter, Math.max(2 * scatter, zigzag / 2) / CLEAR);
    }
    return smooth.damping(index) * scatter;
  }

  /** What independent values could read, if the memory ended at this point. */
  private double chance(int index) {
    return curve.pairs(index) > 0
        ? (CHANCE * memory[index] + CHANCE_OF_SHAPE) / curve.pairs(index)
        : Math.min(USUAL_DRIFT, 3 * curve.error(index));
  }

  /** The smooth rise that chance could make. */
  private double drift(int low) {
    if (!(curve.pairs(low) > 0)) {
      return chance(low);
    }
    double level = smooth.at(low);
    double error = Math.sqrt(LagCurve.squaredCorrelation(level - bias) / curve.pairs(low));
    if (level > chance(low) && isOnASlope(low)) {
      return error / 2;
    }
    // The dependence has either ended here, or goes on as a plateau that wavers.
    double drift = Math.max(chance(low), WAVER * error * Math.sqrt(memory[low]));
    double fall = smooth.at(0) - level;
    // A few cycles are few independent values; but chance seldom wins back much of a whole fall.
    return fall > 2 * STEEP ? Math.min(drift, Math.max(drift / 4, fall / 2)) : drift;
  }

  /**
   * Whether the dependence is strong here and soon much weaker. Drift cannot turn so steep a fall
   * into a rise, as it can a plateau. A curve that ends too soon has the benefit of the doubt.
   */
  private boolean isOnASlope(int low) {
    double level = smooth.at(low);
    for (int i = low; i <= last; i++) {
      if (curve.lag(i) > (long) VIEW * curve.lag(low)) {
        return false;
      }
      if (level - smooth.at(i) > Math.max(STEEP, level / 4)) {
        return true;
      }
    }
    return curve.lag(last) < (VIEW - 1L) * curve.lag(low)
        && level > 2 * Math.max(STEEP, chance(low))
        && level > smooth.at(0) / 4;
  }

  /** Averaging widens the far wall more than the near one, so it is spared where possible. */
  private Delay valley(int low, int top) {
    double rise = Math.max(smooth.at(top), curve.nats(top)) - smooth.at(low);
    double roughness = scatter(low) / smooth.damping(low) / rise;
    SmoothCurve shape = new SmoothCurve(curve, WINDOW * Math.min(1, PLAIN * roughness));
    // The averaged curve's rim may lie beside the true one.
    int rim =
        IntStream.rangeClosed(low + 1, Math.min(last, top + top / 8))
            .reduce((a, b) -> shape.at(b) > shape.at(a) ? b : a)
            .orElseThrow();
    return ValleyFloor.between(curve, shape, rim, CLEAR * scatter(low));
  }

  /** The top of the rise that is under way at {@code from}. */
  private int rim(int low, int from) {
    double clear = CLEAR * scatter(low);
    int top = from;
    for (int i = from; i <= last; i++) {
      top = smooth.at(i) > smooth.at(top) ? i : top;
      if (smooth.at(top) - smooth.at(i) > Math.max(clear, (smooth.at(top) - smooth.at(low)) / 4)) {
        break;
      }
    }
    return top;
  }

  private Delay.Outcome whyNone() {
    double[] late =
        IntStream.rangeClosed(last / 2, last).mapToDouble(curve::nats).sorted().toArray();
    double end = Quantile.of(late, 0.5);
    double fall = Math.max(smooth.at(0), smooth.at(1)) - end;
    double clear = CLEAR / 2 * curve.scatter(last, 0, curve.size());
    if (fall <= Math.max(clear, chance(0))) {
      return Delay.Outcome.INDEPENDENT;
    }
    double lateFall = smooth.at(last / 2) - smooth.at(last);
    return lateFall > Math.max(fall / 10, clear) && smooth.at(last) > chance(last)
        ? Delay.Outcome.STILL_FALLS
        : Delay.Outcome.ONLY_FALLS;
  }

  /** The first lag at which the curve is down to what chance could give, with this much bias. */
  OptionalInt fadesAt(double floor) {
    return IntStream.rangeClosed(0, last)
        .filter(i -> smooth.at(i) < chance(i) + floor)
        .map(curve::lag)
        .findFirst();
  }
}
