package org.mutinfo.core.system;

import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * The Rössler system: dx/dt = −y − z, dy/dt = x + a·y, dz/dt = b + z·(x − c).
 *
 * @param a how fast the spiral grows
 * @param b the source of z
 * @param c the x beyond which z grows
 * @param sampling the time between samples
 * @param observable x, y or z
 */
public record Rossler(double a, double b, double c, double sampling, Axis observable)
    implements DynamicalSystem {
  /** a = 0.2, b = 0.2 and c = 5.7, observed in x every 0.05 time units. */
  public static final Rossler STANDARD = new Rossler(0.2, 0.2, 5.7, 0.05, Axis.X);

  private static final double LONGEST_STEP = 0.025;
  private static final double TRANSIENT_TIME = 500;

  /** Refuses constants that are not finite, and a sampling time that is not above zero. */
  public Rossler {
    Limits.finite("Rössler's a", a);
    Limits.finite("Rössler's b", b);
    Limits.finite("Rössler's c", c);
    Limits.positive("Rössler's sampling time", sampling);
  }

  @Override
  public String label() {
    return new Label("rossler")
        .with("a", a, STANDARD.a)
        .with("b", b, STANDARD.b)
        .with("c", c, STANDARD.c)
        .with("sampling", sampling, STANDARD.sampling)
        .with("observable", observable.label(), STANDARD.observable.label())
        .text();
  }

  @Override
  public Orbit start(RandomStream random, Run run) {
    return new FlowOrbit(random, observable, sampling, LONGEST_STEP) {
      @Override
      void slope(double x, double y, double z, double[] out) {
        out[0] = -y - z;
        out[1] = x + a * y;
        out[2] = b + z * (x - c);
      }
    }.settle(TRANSIENT_TIME, run);
  }
}
