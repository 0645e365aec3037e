package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * Removes a straight line, a cycle of known period, or both, in one least-squares fit to the values
 * that are there. The cycle is a sum of harmonics, so its period need not be whole.
 *
 * <p>Subtracting the mean of each phase would leave a correlation of −1/(c − 1) between values one
 * period apart, after c cycles. So where cycles are few, a harmonic is fitted only if it stands out
 * from the frequencies halfway between the harmonics, at which the cycle has no power.
 */
final class Detrending {
  private static final int MOST_HARMONICS = 200;
  private static final int ROUNDS = 6;

  /** Frequencies on each side of a harmonic that give its background. */
  private static final int NEIGHBOURS = 3;

  /** The ratio to the background that noise exceeds at about one harmonic in forty. */
  private static final double STANDS_OUT = 5;

  /** The same for the mean of a run of harmonics, which is 1.2 for noise. */
  private static final double WEAK = 1.6;

  private final double[] values;
  private final boolean line;
  private final double period;
  private final Run run;

  private Detrending(double[] values, boolean line, double period, Run run) {
    this.values = values;
    this.line = line;
    this.period = period;
    this.run = run;
  }

  /** What is left of the values. A period of 0 stands for no cycle. */
  static double[] residuals(double[] values, boolean line, double period, Run run) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length < 3 || sorted[0] == sorted[sorted.length - 1]) {
      return values;
    }
    if (values.length < 2 * period) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is shorter than two seasons{each}, so the cycle cannot be told from the rest; give more rows, or remove no season.");
    }
    double centre = sorted[sorted.length / 2];
    double scale = Math.max(sorted[sorted.length - 1] - centre, centre - sorted[0]);
    double rounding = rounding(sorted, run);
    // Rounded values less a smooth curve lie on fine stripes, which an estimator would take for
    // dependence. So each is first spread over the interval that it was rounded from.
    RandomStream random = new RandomStream(Arrays.hashCode(values), "rounding");
    double[] scaled = new double[values.length];
    for (int t = 0; t < scaled.length; t++) {
      double spread = rounding == 0 ? 0 : rounding * random.uniform(-0.5, 0.5);
      scaled[t] = Double.isFinite(values[t]) ? (values[t] - centre + spread) / scale : Double.NaN;
    }
    double[] left = new Detrending(scaled, line, period, run).fit(sorted.length);
    // An exact fit leaves only the errors of arithmetic, which follow a pattern.
    boolean exact = Arrays.stream(left).noneMatch(v -> Math.abs(v) > 1e-7);
    return Arrays.stream(left).map(v -> exact ? 0 * v + 0.0 : v * scale).toArray();
  }

  /** The usual distance between neighbouring values if many recur, and otherwise 0. */
  private static double rounding(double[] sorted, Run run) {
    double[] steps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    int fifth = sorted.length / 5;
    if (steps.length > 20
        && IntStream.range(fifth, sorted.length).anyMatch(i -> sorted[i] == sorted[i - fifth])) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} is piled on one value{each}, which a removed trend or season turns into a curve that looks like dependence; remove neither.");
    }
    return steps.length < 0.9 * (sorted.length - 1) ? steps[steps.length / 2] : 0;
  }

  private double[] fit(int count) {
    int most = (int) Math.min(Math.min(MOST_HARMONICS, period / 2), Math.max(1, count / 6));
    NavigableSet<Integer> harmonics = new TreeSet<>();
    // With as many cycles as phases, the correlation that is left drowns in the scatter.
    IntStream.rangeClosed(1, count >= period * period ? most : Math.min(1, most))
        .forEach(harmonics::add);
    double[] left = without(harmonics);
    for (int round = 0; round < ROUNDS && harmonics.size() < most; round++) {
      double[][] sums = sums(left, 2 * period, 2 * (most + NEIGHBOURS));
      if (!harmonics.addAll(standingOut(sums, harmonics, most))) {
        break;
      }
      left = without(harmonics);
    }
    return left;
  }

  /**
   * The harmonics that are not yet fitted and stand out alone or, if there are none, the lowest
   * ones that do so together: a cycle with sharp edges has a long tail of weak ones.
   */
  private static List<Integer> standingOut(double[][] sums, Set<Integer> fitted, int most) {
    List<Integer> open =
        IntStream.rangeClosed(2, most).boxed().filter(k -> !fitted.contains(k)).toList();
    List<Integer> alone = open.stream().filter(k -> ratio(sums, k) > STANDS_OUT).toList();
    int together = 0;
    double highest = STANDS_OUT - WEAK;
    double excess = 0;
    for (int i = 0; i < open.size(); i++) {
      excess += ratio(sums, open.get(i)) - WEAK;
      if (excess > highest) {
        highest = excess;
        together = i + 1;
      }
    }
    return alone.isEmpty() ? open.subList(0, together) : alone;
  }

  /** A harmonic's power over its background. */
  private static double ratio(double[][] sums, int harmonic) {
    IntToDoubleFunction power = m -> sums[0][m] * sums[0][m] + sums[1][m] * sums[1][m];
    double background =
        IntStream.range(-NEIGHBOURS, NEIGHBOURS)
            .map(j -> 2 * (harmonic + j) + 1)
            .filter(m -> m > 0)
            .mapToDouble(power)
            .average()
            .orElse(0);
    return power.applyAsDouble(2 * harmonic) / background;
  }

  /** The residuals of the fit of a constant, any line and these harmonics. */
  private double[] without(NavigableSet<Integer> harmonics) {
    int highest = harmonics.isEmpty() ? 0 : harmonics.last();
    double length = harmonics.isEmpty() ? 1 : period;
    // A term is k for cos(kθ) and -k for sin(kθ). The line comes after them.
    int[] terms =
        IntStream.concat(IntStream.of(0), harmonics.stream().flatMapToInt(k -> IntStream.of(k, -k)))
            .toArray();
    int size = terms.length + 1;
    double[] ramp = new double[values.length];
    Arrays.setAll(ramp, t -> 0 * values[t] + (line ? 2.0 * t / values.length - 1 : 0));
    double[][] ofOne =
        sums(Arrays.stream(values).map(v -> 0 * v + 1).toArray(), length, 2 * highest);
    double[][] ofRamp = sums(ramp, length, highest);
    double[][] ofValues = sums(values, length, highest);
    double[][] gram = new double[size][size];
    double[] right = new double[size];
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = product(ofOne, terms[i], terms[j]);
        gram[j][i] = gram[i][j];
      }
      gram[i][size - 1] = ofRamp[terms[i] < 0 ? 1 : 0][Math.abs(terms[i])];
      gram[size - 1][i] = gram[i][size - 1];
      right[i] = ofValues[terms[i] < 0 ? 1 : 0][Math.abs(terms[i])];
    }
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        gram[size - 1][size - 1] += ramp[t] * ramp[t];
        right[size - 1] += ramp[t] * values[t];
      }
    }
    // Phases that are never seen, and the sine at half the sampling rate, leave terms undetermined.
    for (int i = 0; i < size; i++) {
      gram[i][i] += 1e-10 * ofOne[0][0];
    }
    double[] weights =
        new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 1e-9, 0)
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray();
    double[] left = new double[values.length];
    double[][] wave = new double[2][highest + 1];
    for (int t = 0; t < left.length; t++) {
      waves(t, length, wave);
      left[t] = values[t] - weights[size - 1] * ramp[t];
      for (int i = 0; i < terms.length; i++) {
        left[t] -= weights[i] * wave[terms[i] < 0 ? 1 : 0][Math.abs(terms[i])];
      }
    }
    return left;
  }

  /** The sum of the product of two terms, from the sums of single waves. */
  private static double product(double[][] sums, int first, int second) {
    int a = Math.abs(first);
    int b = Math.abs(second);
    if ((first < 0) == (second < 0)) {
      return (sums[0][Math.abs(a - b)] + (first < 0 ? -1 : 1) * sums[0][a + b]) / 2;
    }
    int sineLessCosine = first < 0 ? a - b : b - a;
    return (sums[1][a + b] + Integer.signum(sineLessCosine) * sums[1][Math.abs(a - b)]) / 2;
  }

  /**
   * The sums of weight × cos(kθ) and weight × sin(kθ), where θ turns once in {@code length} rows.
   */
  private double[][] sums(double[] weights, double length, int highest) {
    double[][] sums = new double[2][highest + 1];
    double[][] wave = new double[2][highest + 1];
    for (int t = 0; t < weights.length; t++) {
      if (!Double.isNaN(weights[t])) {
        waves(t, length, wave);
        for (int k = 0; k <= highest; k++) {
          sums[0][k] += weights[t] * wave[0][k];
          sums[1][k] += weights[t] * wave[1][k];
        }
      }
    }
    return sums;
  }

  private void waves(int t, double length, double[][] wave) {
    run.checkCancelledAt(t);
    wave[0][0] = 1;
    if (wave[0].length > 1) {
      double angle = 2 * Math.PI * (t % length) / length;
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      for (int k = 1; k < wave[0].length; k++) {
        wave[0][k] = wave[0][k - 1] * cos - wave[1][k - 1] * sin;
        wave[1][k] = wave[1][k - 1] * cos + wave[0][k - 1] * sin;
      }
    }
  }
}
