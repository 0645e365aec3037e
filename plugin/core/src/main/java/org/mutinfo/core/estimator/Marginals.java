package org.mutinfo.core.estimator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;
import org.mutinfo.core.numeric.neighbour.Neighbourhoods;
import org.mutinfo.core.numeric.neighbour.SortedAxis;
import org.mutinfo.core.numeric.neighbour.Strips;

/** The term ⟨ψ(…n_x…) + ψ(…n_y…)⟩ of {@link Knn}, for one set of points. */
final class Marginals {
  private final Points points;
  private final boolean first;
  private final @Nullable TheilerWindow window;
  private final double[] psi;
  private final SortedAxis xAxis;
  private final SortedAxis yAxis;

  Marginals(Points points, Knn.Algorithm algorithm, @Nullable TheilerWindow window, double[] psi) {
    this.points = points;
    this.first = algorithm == Knn.Algorithm.FIRST;
    this.window = window == null || window.width == 0 ? null : window;
    this.psi = psi;
    xAxis = new SortedAxis(points.x);
    yAxis = new SortedAxis(points.y);
  }

  /**
   * The term for each k.
   *
   * @param ks ascending; every point has that many eligible others
   * @param stride the mean is over one point in this many, spread evenly over the plane
   */
  double[] means(int[] ks, int stride, Run run) {
    run.checkCancelled();
    Strips strips = new Strips(points, yAxis);
    Neighbourhoods.Shape shape =
        first ? Neighbourhoods.Shape.SQUARE : Neighbourhoods.Shape.RECTANGLE;
    int width = window == null ? 0 : window.width;
    double[][] sums = new double[ks.length][strips.count()];
    run.forEach(
        strips.count(),
        (strip, turn) -> {
          Neighbourhoods block = new Neighbourhoods(strips, strip, ks, width, shape, stride);
          for (int size = block.nextBlock(); size > 0; size = block.nextBlock()) {
            for (int s = 0; s < ks.length; s++) {
              turn.checkCancelled();
              sums[s][strip] += sum(block, size, s);
            }
          }
        });
    int taken = (points.size() - stride / 2 + stride - 1) / stride;
    return Arrays.stream(sums).mapToDouble(s -> Arrays.stream(s).sum() / taken).toArray();
  }

  private double sum(Neighbourhoods block, int size, int s) {
    // To include the boundary is to count below the next double.
    double[] xReach = first ? block.xReach[s] : nextUp(block.xReach[s]);
    double[] yReach = first ? block.yReach[s] : nextUp(block.yReach[s]);
    int[] nx = xAxis.countCloser(block.xRank, xReach, size);
    int[] ny = yAxis.countCloser(block.yRank, yReach, size);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      if (window != null) {
        int t = points.time[block.xRank[i]];
        nx[i] -= window.countCloserInX(t, xReach[i]);
        ny[i] -= window.countCloserInY(t, yReach[i]);
      }
      sum += first ? psi[nx[i] + 1] + psi[ny[i] + 1] : psi[nx[i]] + psi[ny[i]];
    }
    return sum;
  }

  private static double[] nextUp(double[] values) {
    return Arrays.stream(values).map(Math::nextUp).toArray();
  }
}
