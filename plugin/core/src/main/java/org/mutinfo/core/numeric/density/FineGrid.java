package org.mutinfo.core.numeric.density;

import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/**
 * Kernel sums where many points share a bandwidth. Cubic B-splines put the points on a fine grid
 * and read them off again, with four weights a side instead of the ten of {@link Stencil}; in
 * between, the whole grid is convolved. Along one axis a kernel changes by a share of at most
 * 1.5e-5.
 */
final class FineGrid {
  private FineGrid() {}

  /** Σ_i ln of the kernel sum at point i, on a line. */
  static double sumOfLogs(double[] values, FineAxis axis, Run run) {
    double[] line = new double[(int) axis.nodes];
    for (int i = 0; i < values.length; i++) {
      run.checkCancelledAt(i);
      double u = axis.position(values[i]);
      double f = u - Math.floor(u);
      add(line, (int) u, 1, outer(1 - f), inner(f), inner(1 - f), outer(f));
    }
    axis.blur(line);
    LogSum logs = new LogSum();
    for (double value : values) {
      double u = axis.position(value);
      double f = u - Math.floor(u);
      logs.add(read(line, (int) u, outer(1 - f), inner(f), inner(1 - f), outer(f)));
    }
    return logs.value();
  }

  /** Σ_i ln of the kernel sum at point i, in the plane. */
  static double sumOfLogs(Points points, FineAxis down, FineAxis across, Run run) {
    double[] y = points.ownY();
    double[][] masses = new double[(int) down.nodes][(int) across.nodes];
    for (int i = 0; i < points.size(); i++) {
      run.checkCancelledAt(i);
      spread(masses, down.position(points.x[i]), across.position(y[i]));
    }
    double[][] coarse = across.reduce(transpose(down.reduce(masses)));
    double[][] sums = down.expand(transpose(across.expand(coarse)));
    LogSum logs = new LogSum();
    for (int i = 0; i < points.size(); i++) {
      run.checkCancelledAt(i);
      logs.add(gather(sums, down.position(points.x[i]), across.position(y[i])));
    }
    return logs.value();
  }

  private static void spread(double[][] grid, double u, double v) {
    double f = u - Math.floor(u);
    double g = v - Math.floor(v);
    double w0 = outer(1 - g);
    double w1 = inner(g);
    double w2 = inner(1 - g);
    double w3 = outer(g);
    int row = (int) u;
    int column = (int) v;
    add(grid[row], column, outer(1 - f), w0, w1, w2, w3);
    add(grid[row + 1], column, inner(f), w0, w1, w2, w3);
    add(grid[row + 2], column, inner(1 - f), w0, w1, w2, w3);
    add(grid[row + 3], column, outer(f), w0, w1, w2, w3);
  }

  private static double gather(double[][] grid, double u, double v) {
    double f = u - Math.floor(u);
    double g = v - Math.floor(v);
    double w0 = outer(1 - g);
    double w1 = inner(g);
    double w2 = inner(1 - g);
    double w3 = outer(g);
    int row = (int) u;
    int column = (int) v;
    return outer(1 - f) * read(grid[row], column, w0, w1, w2, w3)
        + inner(f) * read(grid[row + 1], column, w0, w1, w2, w3)
        + (inner(1 - f) * read(grid[row + 2], column, w0, w1, w2, w3)
            + outer(f) * read(grid[row + 3], column, w0, w1, w2, w3));
  }

  private static void add(
      double[] row, int at, double mass, double w0, double w1, double w2, double w3) {
    row[at] += mass * w0;
    row[at + 1] += mass * w1;
    row[at + 2] += mass * w2;
    row[at + 3] += mass * w3;
  }

  private static double read(double[] row, int at, double w0, double w1, double w2, double w3) {
    return (row[at] * w0 + row[at + 1] * w1) + (row[at + 2] * w2 + row[at + 3] * w3);
  }

  /** The cubic B-spline at a distance from 0 to 1. */
  private static double inner(double distance) {
    return 2.0 / 3 + distance * distance * (0.5 * distance - 1);
  }

  /** The cubic B-spline at {@code 2 - nearness}. */
  private static double outer(double nearness) {
    return nearness * nearness * (nearness * (1.0 / 6));
  }

  private static double[][] transpose(double[][] grid) {
    double[][] turned = new double[grid[0].length][grid.length];
    for (int row = 0; row < grid.length; row++) {
      for (int column = 0; column < turned.length; column++) {
        turned[column][row] = grid[row][column];
      }
    }
    return turned;
  }
}
