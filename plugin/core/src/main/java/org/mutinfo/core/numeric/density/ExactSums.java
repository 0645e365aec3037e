package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/** Kernel sums term by term, in time quadratic in the number of points. */
public final class ExactSums implements KernelSums {
  /** Has no state. */
  public ExactSums() {}

  @Override
  public double marginal(double[] sorted, double h, Run run) {
    return meanLog(sorted, new double[sorted.length], h, run);
  }

  @Override
  public double joint(Points points, double h, Run run) {
    double[] ownY = Arrays.stream(points.yRank).mapToDouble(rank -> points.y[rank]).toArray();
    return meanLog(points.x, ownY, h, run);
  }

  private static double meanLog(double[] x, double[] y, double h, Run run) {
    double[] logs = new double[x.length];
    double perUnit = 1 / h;
    run.forEach(
        x.length,
        (i, turn) -> {
          double sum = 0;
          for (int j = 0; j < x.length; j++) {
            double dx = (x[j] - x[i]) * perUnit;
            double dy = (y[j] - y[i]) * perUnit;
            sum += Math.exp(-0.5 * (dx * dx + dy * dy));
          }
          logs[i] = Math.log(sum);
        });
    return Arrays.stream(logs).sum() / x.length;
  }
}
