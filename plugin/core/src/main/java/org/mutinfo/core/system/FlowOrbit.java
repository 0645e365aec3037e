package org.mutinfo.core.system;

import java.util.Arrays;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/** The orbit of three differential equations, by the classical Runge-Kutta method. */
abstract class FlowOrbit implements DynamicalSystem.Orbit {
  private static final int MOST_STEPS_PER_SAMPLE = 40_000;

  private final double[] state = new double[3];
  private final double[] trial = new double[3];
  private final double[][] slopes = new double[4][3];
  private final Axis observable;
  private final int steps;
  private final double step;
  private final double longestStep;

  /**
   * Starts near (1, 1, 1).
   *
   * @param longestStep of the integration; a sample takes a whole number of equal steps
   */
  FlowOrbit(RandomStream random, Axis observable, double sampling, double longestStep) {
    Arrays.setAll(state, i -> random.uniform(0.5, 1.5));
    this.observable = observable;
    long needed = (long) Math.ceil(sampling / longestStep);
    Limits.within("The number of integration steps in a sample", needed, 1, MOST_STEPS_PER_SAMPLE);
    steps = (int) needed;
    step = sampling / steps;
    this.longestStep = longestStep;
  }

  /** Writes the derivatives at a point. */
  abstract void slope(double x, double y, double z, double[] out);

  /** Lets this much time pass, at a cost that does not depend on the sampling. */
  final FlowOrbit settle(double time, Run run) {
    run.checkCancelled();
    for (int i = 0; i < time / longestStep; i++) {
      advance(longestStep);
    }
    return this;
  }

  @Override
  public final double next() {
    for (int i = 0; i < steps; i++) {
      advance(step);
    }
    return switch (observable) {
      case X -> state[0];
      case Y -> state[1];
      case Z -> state[2];
    };
  }

  private void advance(double h) {
    slope(state[0], state[1], state[2], slopes[0]);
    for (int stage = 1; stage < 4; stage++) {
      double reach = stage < 3 ? h / 2 : h;
      for (int i = 0; i < 3; i++) {
        trial[i] = state[i] + reach * slopes[stage - 1][i];
      }
      slope(trial[0], trial[1], trial[2], slopes[stage]);
    }
    for (int i = 0; i < 3; i++) {
      state[i] += h / 6 * (slopes[0][i] + 2 * slopes[1][i] + 2 * slopes[2][i] + slopes[3][i]);
    }
  }
}
