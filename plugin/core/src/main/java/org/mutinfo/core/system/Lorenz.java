package org.mutinfo.core.system;

import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * The Lorenz system: dx/dt = sigma·(y − x), dy/dt = x·(rho − z) − y, dz/dt = x·y − beta·z.
 *
 * @param sigma the Prandtl number
 * @param rho the Rayleigh number, relative to its critical value
 * @param beta the geometric factor
 * @param sampling the time between samples
 * @param observable x, y or z
 */
public record Lorenz(double sigma, double rho, double beta, double sampling, Axis observable)
    implements DynamicalSystem {
  /** sigma = 10, rho = 28 and beta = 8/3, observed in x every 0.01 time units. */
  public static final Lorenz STANDARD = new Lorenz(10, 28, 8.0 / 3, 0.01, Axis.X);

  private static final double LONGEST_STEP = 0.005;
  private static final double TRANSIENT_TIME = 50;

  /** Refuses constants that are not finite, and a sampling time that is not above zero. */
  public Lorenz {
    Limits.finite("Lorenz's sigma", sigma);
    Limits.finite("Lorenz's rho", rho);
    Limits.finite("Lorenz's beta", beta);
    Limits.positive("Lorenz's sampling time", sampling);
  }

  @Override
  public String label() {
    return new Label("lorenz")
        .with("sigma", sigma, STANDARD.sigma)
        .with("rho", rho, STANDARD.rho)
        .with("beta", beta, STANDARD.beta)
        .with("sampling", sampling, STANDARD.sampling)
        .with("observable", observable.label(), STANDARD.observable.label())
        .text();
  }

  @Override
  public Orbit start(RandomStream random, Run run) {
    return new FlowOrbit(random, observable, sampling, LONGEST_STEP) {
      @Override
      void slope(double x, double y, double z, double[] out) {
        out[0] = sigma * (y - x);
        out[1] = x * (rho - z) - y;
        out[2] = x * y - beta * z;
      }
    }.settle(TRANSIENT_TIME, run);
  }
}
