package org.mutinfo.core.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * Gaussian noise whose standard deviation is a multiple of the series' own. The draws depend on the
 * seed, the level and the series' group alone.
 *
 * @param level the multiple: 0.2 for 20% noise
 * @param seed picks the draws
 */
public record GaussianNoise(double level, int seed) {
  /** Refuses a level that is negative or not finite. */
  public GaussianNoise {
    Limits.finite("A noise level", level);
    if (level < 0) {
      throw new InputException("A noise level must be 0 or more, not " + Label.number(level) + ".");
    }
  }

  /** The group of a generated series, as its table names it. */
  public static Map<String, String> group(String system, int length, int realization) {
    return Map.of(
        "system",
        system,
        "length",
        Integer.toString(length),
        "realization",
        Integer.toString(realization));
  }

  /**
   * A noisy copy of a series.
   *
   * @param group the group columns' names with their values; missing values are left out
   */
  public double[] addTo(double[] series, Map<String, String> group, Run run) {
    DoubleUnaryOperator noisy = stream(Spread.of(series), group, run);
    double[] result = new double[series.length];
    for (int t = 0; t < series.length; t++) {
      run.checkCancelledAt(t);
      result[t] = noisy.applyAsDouble(series[t]);
    }
    return result;
  }

  /** As {@link #addTo}, for a series that is not in memory: apply the result to it in order. */
  public DoubleUnaryOperator stream(Spread spread, Map<String, String> group, Run run) {
    if (level == 0) {
      return value -> value;
    }
    double deviation = level * spread.standardDeviation();
    if (deviation == 0) {
      run.warn(
          "{column} got no noise{each}, because it is constant or has one value; check the value column and the groups.");
    }
    List<String> key = new ArrayList<>(List.of(Label.number(level)));
    new TreeMap<>(group).forEach((name, value) -> key.addAll(List.of(name, value)));
    RandomStream random = new RandomStream(seed, "noise", key.toArray(String[]::new));
    return value -> {
      double noisy = value + deviation * random.gaussian();
      if (Double.isFinite(value) && !Double.isFinite(noisy)) {
        throw new InputException(
            "Noise of level " + Label.number(level) + " takes values past the largest double.");
      }
      return noisy;
    };
  }
}
