package org.mutinfo.core.estimator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.estimator.Worksheet.Both;
import org.mutinfo.core.noise.Spread;

/**
 * The Gaussian value, corrected for skewness by the Edgeworth expansion of entropy (Van Hulle,
 * 2005). With u and v standardized over the pairs, ρ = ⟨uv⟩ and w = (v − ρu) / √(1 − ρ²): I =
 * −½·ln(1 − ρ²) + (3⟨u²w⟩² + 3⟨uw²⟩² + ⟨w³⟩² − ⟨v³⟩²) / 12. Far from Gaussian data, the expansion
 * fails.
 */
public final class Edgeworth extends Estimator {
  static final EstimatorKind KIND =
      new EstimatorKind(
          "edgeworth",
          List.of(
              new EstimatorKind.Option(
                  "expansion", "NAME", "gram-charlier also uses the kurtosis (edgeworth).")),
          Edgeworth::parse);

  /** Which cumulants correct the Gaussian value. */
  public enum Expansion {
    /** The third. */
    EDGEWORTH,
    /**
     * The third and the fourth. That adds (4κ_uuuw² + 6κ_uuww² + 4κ_uwww² + κ_wwww² − κ_vvvv²) / 48
     * (after Jones and Sibson, 1987).
     */
    GRAM_CHARLIER
  }

  /** Below this 1 − ρ², w is mostly rounding error. */
  private static final double COLLINEAR = 1e-13;

  /** In nats. The expansion assumes that its correction is small. */
  private static final double LARGE_CORRECTION = 0.2;

  /** A Gaussian's is 3. */
  private static final double HEAVY_KURTOSIS = 9;

  private final Expansion expansion;

  /** The Edgeworth expansion, whose one setting is labelled {@code standard}. */
  public Edgeworth() {
    this(Expansion.EDGEWORTH);
  }

  /** Either expansion. */
  public Edgeworth(Expansion expansion) {
    super(
        KIND,
        List.of(
            Setting.labelled(
                expansion == Expansion.EDGEWORTH ? "standard" : "expansion=gram-charlier")));
    this.expansion = expansion;
  }

  private static Edgeworth parse(Map<String, String> texts) {
    String word = texts.getOrDefault("expansion", "edgeworth");
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "edgeworth" -> new Edgeworth();
      case "gram-charlier" -> new Edgeworth(Expansion.GRAM_CHARLIER);
      default ->
          throw new InputException(
              "The expansion must be edgeworth or gram-charlier, not "
                  + NumberList.quote(word)
                  + ".");
    };
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Both<double[]> values = sheet.perColumn(series -> series.values);
    sheet.forEachLag(
        run,
        16,
        (lag, pairs, turn) -> {
          if (pairs.count() < 3) {
            Worksheet.warnOfTooFewPairs(1, turn);
            return;
          }
          double[] u = new double[pairs.count()];
          double[] v = new double[pairs.count()];
          for (int t = pairs.from, i = 0; t < pairs.to; t++) {
            if (pairs.has(t)) {
              u[i] = values.x()[t];
              v[i++] = values.y()[t - pairs.lag];
            }
          }
          boolean varies = standardize(u, turn) && standardize(v, turn);
          sheet.put(0, lag, varies ? information(u, v, turn) : 0);
        });
  }

  private double information(double[] u, double[] v, Run run) {
    int m = u.length;
    double rho = 0;
    for (int i = 0; i < m; i++) {
      rho += u[i] * v[i];
    }
    rho /= m;
    // 1 − ρ² as the variance of the residual, which keeps its digits when ρ is near ±1.
    double rest = 0;
    double uur = 0;
    double urr = 0;
    double rrr = 0;
    double vvv = 0;
    double fourths = 0;
    for (int i = 0; i < m; i++) {
      double r = v[i] - rho * u[i];
      rest += r * r;
      uur += u[i] * u[i] * r;
      urr += u[i] * r * r;
      rrr += r * r * r;
      vvv += v[i] * v[i] * v[i];
      fourths += u[i] * u[i] * u[i] * u[i] + v[i] * v[i] * v[i] * v[i];
    }
    rest /= m;
    if (rest < COLLINEAR) {
      run.warn(
          "{column} has pairs that lie on a line, so some Edgeworth estimates are missing ({}); the estimator auto gives a lower bound.");
      return Double.NaN;
    }
    double uuw = uur / m / Math.sqrt(rest);
    double uww = urr / m / rest;
    double www = rrr / m / (rest * Math.sqrt(rest));
    vvv /= m;
    double correction = (3 * uuw * uuw + 3 * uww * uww + www * www - vvv * vvv) / 12;
    if (expansion == Expansion.GRAM_CHARLIER) {
      correction += fourthOrder(u, v, rho, Math.sqrt(rest));
    }
    if (Math.abs(correction) > LARGE_CORRECTION || fourths / (2.0 * m) > HEAVY_KURTOSIS) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is too skewed or heavy-tailed for the Edgeworth expansion; use the estimator auto.");
    }
    return -0.5 * Math.log(rest) + correction;
  }

  private static double fourthOrder(double[] u, double[] v, double rho, double residual) {
    // Each cumulant is a mean less its Gaussian value.
    double uuuw = 0;
    double uuww = -1;
    double uwww = 0;
    double wwww = -3;
    double vvvv = -3;
    for (int i = 0; i < u.length; i++) {
      double w = (v[i] - rho * u[i]) / residual;
      uuuw += u[i] * u[i] * u[i] * w / u.length;
      uuww += u[i] * u[i] * w * w / u.length;
      uwww += u[i] * w * w * w / u.length;
      wwww += w * w * w * w / u.length;
      vvvv += v[i] * v[i] * v[i] * v[i] / u.length;
    }
    return (4 * uuuw * uuuw + 6 * uuww * uuww + 4 * uwww * uwww + wwww * wwww - vvvv * vvvv) / 48;
  }

  /** Gives the values mean 0 and mean square 1, or returns false if they are all equal. */
  private static boolean standardize(double[] values, Run run) {
    run.checkCancelled();
    int m = values.length;
    double halfDeviation = Spread.of(values).standardDeviation() / 2 * Math.sqrt((m - 1.0) / m);
    if (halfDeviation == 0) {
      return false;
    }
    double origin = values[0] / 2;
    double mean = 0;
    for (int i = 0; i < m; i++) {
      values[i] = (values[i] / 2 - origin) / halfDeviation;
      mean += values[i];
    }
    mean /= m;
    double squares = 0;
    for (int i = 0; i < m; i++) {
      values[i] -= mean;
      squares += values[i] * values[i];
    }
    double adjustment = Math.sqrt(m / squares);
    for (int i = 0; i < m; i++) {
      values[i] *= adjustment;
    }
    return true;
  }

  @Override
  int leastBytesPerRow() {
    return 24;
  }
}
