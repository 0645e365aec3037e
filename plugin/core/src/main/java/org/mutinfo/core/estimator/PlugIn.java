package org.mutinfo.core.estimator;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.density.DensityFunctional;

/**
 * Plug-in bandwidths for a Gaussian kernel. The best bandwidth is h = (2√π·n·ψ₄)^(−1/5), where ψ_r
 * is the mean r-th derivative of the density; the two methods differ in the pilot bandwidth g with
 * which they estimate ψ₄. Inside, lengths are in units of the robust scale.
 */
final class PlugIn {
  private final double[] sorted;
  private final double scale;
  private final double n;
  private final Run run;

  PlugIn(double[] sorted, double scale, Run run) {
    this.sorted = sorted;
    this.scale = scale;
    this.n = sorted.length;
    this.run = run;
  }

  /** Wand and Jones (1995): start from a Gaussian's ψ_(2L+4), and let each ψ set the next pilot. */
  double direct(int stages) {
    int r = 2 * stages + 4;
    double psi = DensityFunctional.gaussianDerivative(r, 0) / Math.pow(Math.sqrt(2), r + 1);
    for (r -= 2; r >= 4; r -= 2) {
      double g =
          Math.pow(-2 * DensityFunctional.gaussianDerivative(r, 0) / (psi * n), 1.0 / (r + 3));
      psi = sum(r, g) / (n * n);
    }
    return scale * best(psi);
  }

  /** Sheather and Jones (1991): the pilot is tied to h itself, which gives an equation for h. */
  double solveTheEquation() {
    double pairs = n * (n - 1);
    double ratio = sum(4, 1.24 * Math.pow(n, -1.0 / 7)) / -sum(6, 1.23 * Math.pow(n, -1.0 / 9));
    double pilot = 1.357 * Math.pow(ratio, 1.0 / 7);
    UnivariateFunction excess =
        logH -> Math.log(best(sum(4, pilot * Math.exp(logH * 5 / 7)) / pairs)) - logH;
    // The excess is positive for small h and negative for large, so both walks end. Coming from
    // the oversmoothed bandwidth finds the largest root; rounded data has spurious small ones.
    double step = Math.log(2);
    double high = Math.log(1.144 * Math.pow(n, -1.0 / 5));
    while (excess.value(high) > 0) {
      high += step;
    }
    while (excess.value(high - step) < 0) {
      high -= step;
    }
    return scale * Math.exp(new BrentSolver(1e-10).solve(200, excess, high - step, high));
  }

  private double best(double psi4) {
    return Math.pow(2 * Math.sqrt(Math.PI) * n * psi4, -1.0 / 5);
  }

  private double sum(int r, double g) {
    return DensityFunctional.sum(sorted, r, g * scale, run) / Math.pow(g, r + 1);
  }
}
