package org.mutinfo.core.embedding;

/**
 * A curve from lag 1 on, averaged over a window that grows with the lag. A valley's width grows
 * with its lag too, so this treats every sampling step alike.
 */
final class SmoothCurve {

  private static final double REACH = 2.5;
  private static final int MOST_TERMS_A_SIDE = 40;

  private final LagCurve curve;
  private final double window;
  private final double[] values;
  private final double[] damping;

  /** With a Gaussian window whose standard deviation is this share of the lag. */
  SmoothCurve(LagCurve curve, double window) {
    this.window = window;
    this.curve = curve;
    values = new double[curve.size()];
    damping = new double[curve.size()];
    for (int i = 0; i < values.length; i++) {
      average(i);
    }
  }

  private void average(int at) {
    int last = values.length - 1;
    double sd = Math.max(Double.MIN_NORMAL, window * curve.lag(at));
    // A window that is cut on one side only would turn a slope into a step.
    double reach = Math.min(REACH * sd, curve.lag(last) - curve.lag(at));
    int stride = 1 + (int) (reach / spacing(at) / MOST_TERMS_A_SIDE);
    double weights = 0;
    double squares = 0;
    double sum = 0;
    for (int term = -2 * MOST_TERMS_A_SIDE; term <= 2 * MOST_TERMS_A_SIDE; term++) {
      int i = at + term * stride;
      if (i >= 0 && i <= last && Math.abs(curve.lag(i) - curve.lag(at)) <= reach) {
        double z = (curve.lag(i) - curve.lag(at)) / sd;
        double weight = spacing(i) * StrictMath.exp(-z * z / 2);
        weights += weight;
        squares += weight * weight;
        sum += weight * (curve.nats(i) - curve.nats(at));
      }
    }
    values[at] = curve.nats(at) + sum / weights;
    damping[at] = Math.sqrt(squares) / weights;
  }

  /** The number of lags for which a point stands. */
  double spacing(int index) {
    int before = Math.max(0, index - 1);
    int after = Math.min(values.length - 1, index + 1);
    return Math.max(1, (curve.lag(after) - curve.lag(before)) / Math.max(1.0, after - before));
  }

  double at(int index) {
    return values[index];
  }

  /** The share of the scatter that the averaging leaves. */
  double damping(int index) {
    return damping[index];
  }

  /** The lag, with its fraction, at which a walk from {@code start} first gets down to a level. */
  double crossing(int start, int end, double level) {
    int step = Integer.signum(end - start);
    int i = start;
    while (i != end && values[i] > level) {
      i += step;
    }
    if (i == start) {
      return curve.lag(start);
    }
    double share = (level - values[i]) / (values[i - step] - values[i]);
    return curve.lag(i) + share * (curve.lag(i - step) - curve.lag(i));
  }
}
