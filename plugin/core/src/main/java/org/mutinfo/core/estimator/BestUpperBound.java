package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.mutinfo.core.numeric.counting.Counts;
import org.mutinfo.core.numeric.counting.Occupancy;

/**
 * Paninski, "Estimation of entropy and mutual information" (2003). The entropy is Σ a(count) over
 * all bins, empty ones too. For large counts a(j) = −(j/n)·ln(j/n) + (1 − j/n) / 2n. The first k
 * are fitted by least squares, so that the bias is small for any share p of a bin while
 * neighbouring a stay close, which bounds the variance. Of k up to 11, that with the least bound on
 * the error wins.
 */
final class BestUpperBound {
  /** The shares at which the bias and the variance are looked at. */
  private static final int MESH = 200;

  private static final int K = Occupancy.SMALL;

  /** A fit takes milliseconds, and realizations and surrogates ask for the same ones again. */
  private static final Map<List<Long>, BestUpperBound> RECENT = new ConcurrentHashMap<>();

  private static final int MOST_RECENT = 4096;

  private final long bins;
  private final int n;

  /** a(j) less its plain value, for the fitted counts. */
  private final double[] changes;

  /** By share: the chances of the counts to K, and sums over all counts for the plain a. */
  private record Share(double p, double[] chances, double bias, double roughness) {}

  static BestUpperBound of(long bins, int n) {
    if (RECENT.size() > MOST_RECENT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(List.of(bins, (long) n), key -> new BestUpperBound(bins, n));
  }

  private BestUpperBound(long bins, int n) {
    this.bins = bins;
    this.n = n;
    double least = 1e-4 / n;
    double most = Math.min(1, 30.0 / n) - 1e-10 / n;
    List<Share> rare =
        IntStream.range(0, MESH)
            .mapToObj(i -> share(least * StrictMath.pow(most / least, i / (MESH - 1.0))))
            .toList();
    List<Share> any =
        IntStream.range(0, MESH)
            .mapToObj(i -> share(1e-10 / bins + i * Math.min(1, 30.0 / bins) / MESH))
            .toList();
    changes =
        IntStream.rangeClosed(1, Math.min(K, n))
            .mapToObj(k -> fit(k, rare))
            .min(Comparator.comparingDouble(fit -> bound(fit, rare, any)))
            .orElseThrow();
  }

  /** What to add to the entropy of the observed shares. */
  double correction(Occupancy counts) {
    double sum = (bins - 1) / (2.0 * n);
    for (int j = 0; j < changes.length; j++) {
      sum += counts.holding(j) * changes[j];
    }
    return sum;
  }

  private double plain(int count) {
    double p = (double) count / n;
    return count < 0 || count > n ? 0 : p * (Counts.log(n) - Counts.log(count)) + (1 - p) / (2 * n);
  }

  private Share share(double p) {
    // The binomial chances, from ten standard deviations below the mean to as far above.
    double reach = 10 * Math.sqrt(n * p) + 2 * K;
    int from = (int) Math.max(0, n * p - reach);
    double chance =
        StrictMath.exp(
            Gamma.logGamma(n + 1.0)
                - Gamma.logGamma(from + 1.0)
                - Gamma.logGamma(n - from + 1.0)
                + from * StrictMath.log(p)
                + (n - from) * StrictMath.log1p(-p));
    double[] chances = new double[K + 1];
    double bias = p * StrictMath.log(p);
    double roughness = 0;
    for (int j = from; j <= Math.min(n, n * p + reach); j++) {
      if (j <= K) {
        chances[j] = chance;
      }
      double step = plain(j) - plain(j - 1);
      bias += chance * plain(j);
      roughness += chance * j / n * step * step;
      chance *= (n - j) / (j + 1.0) * p / (1 - p);
    }
    return new Share(p, chances, bias, roughness);
  }

  /** Minimizes bins²·Σ bias² + n·(Σ steps² + the last change²) over the first k changes. */
  private double[] fit(int k, List<Share> shares) {
    RealMatrix normal = new Array2DRowRealMatrix(k, k);
    RealVector right = new ArrayRealVector(k);
    double weight = (double) bins * bins;
    for (Share share : shares) {
      RealVector chances = new ArrayRealVector(share.chances, 0, k);
      normal = normal.add(chances.outerProduct(chances.mapMultiply(weight)));
      right = right.subtract(chances.mapMultiply(weight * share.bias));
    }
    for (int j = 1; j < k; j++) {
      RealVector step = new ArrayRealVector(k);
      step.setEntry(j, 1);
      step.setEntry(j - 1, -1);
      normal = normal.add(step.outerProduct(step.mapMultiply(n)));
      right = right.subtract(step.mapMultiply(n * (plain(j) - plain(j - 1))));
    }
    normal.addToEntry(k - 1, k - 1, n);
    return new LUDecomposition(normal, 0).getSolver().solve(right).toArray();
  }

  /** The worst squared bias, plus the lesser of McDiarmid's and Steele's bounds on the variance. */
  private double bound(double[] fit, List<Share> rare, List<Share> any) {
    double[] change = Arrays.copyOf(fit, K + 1);
    double[] gain = new double[K + 1];
    double widest = Math.max(Math.abs(plain(1) - plain(0)), Math.abs(plain(n) - plain(n - 1)));
    for (int j = 1; j <= Math.min(n, fit.length); j++) {
      double before = plain(j) - plain(j - 1);
      double after = before + change[j] - change[j - 1];
      widest = Math.max(widest, Math.abs(after));
      gain[j] = (double) j / n * (after * after - before * before);
    }
    double bias =
        rare.stream()
            .mapToDouble(s -> bins * Math.abs(s.bias + mean(s, change)))
            .max()
            .orElseThrow();
    double steele =
        any.stream()
            .mapToDouble(s -> 4 * Math.min((double) bins, 1 / s.p) * (s.roughness + mean(s, gain)))
            .max()
            .orElseThrow();
    return bias * bias + n * Math.min(widest * widest, steele);
  }

  private static double mean(Share share, double[] byCount) {
    return new ArrayRealVector(share.chances, false)
        .dotProduct(new ArrayRealVector(byCount, false));
  }
}
