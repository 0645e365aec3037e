package org.mutinfo.core.system;

import java.util.Optional;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * One Hénon map that drives another, after Schiff et al. (1996). With a prime for the next value
 * and x₋ for the one before: x′ = 1.4 − x² + 0.3·x₋, and y′ = 1.4 − (c·x + (1 − c)·y)·y + b·y₋.
 *
 * @param coupling c, from 0 for none to 1. Equal maps fall into step from about 0.7 on
 * @param b the contraction of the driven map
 */
public record CoupledHenon(double coupling, double b) implements DynamicalSystem {
  /** Equal maps, coupled with c = 0.3. */
  public static final CoupledHenon STANDARD = new CoupledHenon(0.3, 0.3);

  /** Refuses a coupling outside 0 to 1. */
  public CoupledHenon {
    Limits.finite("The driven map's b", b);
    if (!(coupling >= 0 && coupling <= 1)) {
      throw new InputException(
          "The coupling must be from 0 to 1, not " + Label.number(coupling) + ".");
    }
  }

  @Override
  public String label() {
    return new Label("coupled-henon")
        .with("coupling", coupling, STANDARD.coupling)
        .with("b", b, STANDARD.b)
        .text();
  }

  /** The orbit of the driver, x. */
  @Override
  public Orbit start(RandomStream random, Run run) {
    return orbit(random, 0, run);
  }

  @Override
  public Optional<DynamicalSystem> second() {
    return Optional.of(
        new DynamicalSystem() {
          @Override
          public String label() {
            return CoupledHenon.this.label();
          }

          @Override
          public Orbit start(RandomStream random, Run run) {
            return orbit(random, 1, run);
          }
        });
  }

  private Orbit orbit(RandomStream random, int observed, Run run) {
    double[] now = {random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1)};
    double[] before = {random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1)};
    Orbit orbit =
        () -> {
          double x = now[0];
          double y = now[1];
          now[0] = 1.4 - x * x + 0.3 * before[0];
          now[1] = 1.4 - (coupling * x + (1 - coupling) * y) * y + b * before[1];
          before[0] = x;
          before[1] = y;
          return now[observed];
        };
    return orbit.skip(PlanarOrbit.TRANSIENT, run);
  }
}
