package org.mutinfo.core.evaluation;

import java.util.List;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.noise.GaussianNoise;
import org.mutinfo.core.noise.NoiseLevels;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Source;

/**
 * The mutual information that estimators should approach, for systems under Gaussian observational
 * noise: a row for each system, noise level and lag. AR(1) has a closed form, and the others are
 * integrated over long clean orbits.
 *
 * @param systems what is observed
 * @param noise levels, as multiples of the clean standard deviation
 * @param lags from 1
 * @param points clean values for each system; the error falls with their square root
 * @param unit of the columns {@code mi} and {@code se}
 * @param seed picks the orbits, which are none of the realizations that this seed generates
 */
public record TrueInformation(
    List<DynamicalSystem> systems,
    List<Double> noise,
    List<Integer> lags,
    int points,
    Unit unit,
    int seed)
    implements Source {
  /** Enough for a standard error of about 0.001 nats. */
  public static final int DEFAULT_POINTS = 2_000_000;

  /** The output's columns. */
  public static final Schema SCHEMA =
      Schema.of(
          Columns.SYSTEM, Columns.NOISE, Columns.LAG, Columns.MI, ResultColumns.SE, Columns.UNIT);

  /** The fewest points. */
  public static final int FEWEST_POINTS = 100_000;

  /** Independent orbits, whose scatter gives the error. */
  private static final int ORBITS = 16;

  /** Refuses what has no true value, and sizes past the limits. */
  public TrueInformation {
    systems = systems.stream().distinct().toList();
    noise = noise.stream().map(level -> level + 0.0).distinct().toList();
    lags = lags.stream().distinct().toList();
    Limits.within("The number of systems", systems.size(), 1, Limits.LIST_ENTRIES);
    Limits.within("The number of noise levels", noise.size(), 1, Limits.LIST_ENTRIES);
    Limits.within("The number of lags", lags.size(), 1, Limits.LIST_ENTRIES);
    Limits.outputRows((double) systems.size() * noise.size() * lags.size());
    Limits.within("The number of points", points, FEWEST_POINTS, Limits.LENGTH);
    boolean simulated = systems.stream().anyMatch(system -> !(system instanceof Ar1));
    for (int lag : lags) {
      if (lag == 0) {
        throw new InputException(
            "At lag 0 a series is paired with itself, so the true value is infinite. Start the lags at 1.");
      }
      Limits.within("A lag", lag, 1, Limits.LENGTH);
      if (simulated) {
        Limits.within("With this number of points, a lag", lag, 1, points / ORBITS / 2);
      }
    }
    for (double level : noise) {
      GaussianNoise checked = new GaussianNoise(level, seed);
      for (DynamicalSystem system : systems) {
        if (!exists(system, checked.level())) {
          throw new InputException(
              system.label()
                  + " is deterministic, so without noise it has no true value: estimates grow without bound with the length. Choose a noise level above 0."
                  + (NoiseLevels.mayHaveDecimalComma(noise) ? " " + NoiseLevels.COMMA_HINT : ""));
        }
      }
    }
  }

  /** Whether there is a finite true value at this noise level. */
  public static boolean exists(DynamicalSystem system, double noise) {
    return noise > 0 || !system.isDeterministic();
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public List<String> cautions() {
    return NoiseLevels.cautions(noise);
  }

  @Override
  public void run(Sink out, Run run) {
    NoiseLevels.warn(noise, run);
    for (DynamicalSystem system : systems) {
      Run part = run.part(1.0 / systems.size());
      if (system instanceof Ar1 linear) {
        writeClosedForm(linear, out, part);
      } else {
        Limits.memory(points, Double.BYTES);
        part.withMemory((long) Double.BYTES * points, held -> writeSimulated(system, out, held));
      }
    }
  }

  /** I = −½·ln(1 − ρ²), with ρ = φ^lag / (1 + level²). */
  private void writeClosedForm(Ar1 system, Sink out, Run run) {
    String label = system.label();
    for (double level : noise) {
      for (int lag : lags) {
        double rho = StrictMath.pow(system.phi(), lag) / (1 + level * level);
        out.add(
            label,
            level,
            lag,
            unit.fromNats(-0.5 * StrictMath.log1p(-rho * rho)),
            0.0,
            unit.label());
      }
      run.advance(1.0 / noise.size());
    }
  }

  private void writeSimulated(DynamicalSystem system, Sink out, Run run) {
    double[][] orbits = new double[ORBITS][];
    // Users' realizations count from 1, so negative numbers give orbits of our own.
    run.part(0.5)
        .forEach(
            ORBITS,
            (i, turn) -> orbits[i] = system.realization(seed, points / ORBITS, -1 - i, turn));
    String label = system.label();
    BlurredPairs.Extent extent = BlurredPairs.Extent.of(orbits, run);
    List<BlurredPairs> levels =
        noise.stream().map(level -> new BlurredPairs(label, orbits, extent, level)).toList();
    for (int n = 0; n < noise.size(); n++) {
      BlurredPairs pairs = levels.get(n);
      BlurredPairs.Result[] results = new BlurredPairs.Result[lags.size()];
      run.part(0.5 / noise.size())
          .forEach(
              lags.size(),
              pairs.bytesPerLag(),
              (i, turn) -> results[i] = pairs.information(lags.get(i), turn));
      for (int i = 0; i < results.length; i++) {
        out.add(
            label,
            noise.get(n),
            lags.get(i),
            unit.fromNats(results[i].nats()),
            unit.fromNats(results[i].se()),
            unit.label());
      }
    }
  }
}
