package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.mutinfo.core.Run;

/**
 * The joint kernel sums of two columns at one bandwidth, for all lags. B-splines put the pairs on a
 * grid, and the whole grid is convolved. A value's weights are the same at every lag, so they are
 * found once, and the pairs need no sorting.
 */
public final class SplinePlane {
  private static final double MOST_NODES = 1 << 22;

  /** With either spacing, a kernel changes by under 3e-5 of its peak along one axis. */
  private enum Mesh {
    /** The masses then stand for the points, in {@link MassGrid#sumOfLogs}. */
    FINE(Spline.CUBIC, 3.55, 1, 7),
    /** Too coarse for ln S, so each point reads its sum off the grid. */
    COARSE(Spline.QUINTIC, 2.15, 2, 26);

    final Spline spline;
    final double nodesPerBandwidth;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Filter> kernel;

    /** Up to so many nodes to a value, this is the quickest way. */
    final double nodesPerValue;

    Mesh(Spline spline, double nodesPerBandwidth, int visits, double nodesPerValue) {
      this.spline = spline;
      this.nodesPerBandwidth = nodesPerBandwidth;
      this.nodesPerValue = nodesPerValue;
      kernel = Filter.gaussian(nodesPerBandwidth, visits * spline.order);
    }
  }

  /** A column's first node and weights, by row. */
  private static final class Axis {
    final int nodes;
    final int[] cells;
    final double[] weights;

    Axis(SortedColumn column, double h, Mesh mesh, Run run) {
      int order = mesh.spline.order;
      double[] positions = column.positions(h, mesh.nodesPerBandwidth);
      nodes = (int) positions[positions.length - 1] + order + 2 * Filter.MARGIN;
      cells = new int[column.length()];
      weights = new double[order * column.length()];
      for (int r = 0; r < positions.length; r++) {
        run.checkCancelledAt(r);
        int row = column.rows()[r];
        int cell = (int) positions[r];
        cells[row] = cell + Filter.MARGIN;
        mesh.spline.weights(positions[r] - cell, weights, order * row);
      }
    }
  }

  private final Mesh mesh;
  private final Axis down;
  private final Axis across;
  private final int width;

  /** The order of the two directions, which keeps its rounding if the columns change places. */
  private final int[] steps;

  private final Queue<MassGrid> idle = new ConcurrentLinkedQueue<>();

  private SplinePlane(SortedColumn x, SortedColumn y, double h, Mesh mesh, Run run) {
    this.mesh = mesh;
    down = new Axis(x, h, mesh, run);
    across = x.equals(y) ? down : new Axis(y, h, mesh, run);
    width =
        across.nodes
            + mesh.kernel.stream().mapToInt(Filter::reach).sum()
            - Filter.MARGIN
            - Filter.SHARPEN.reach();
    steps =
        Arrays.compare(down.weights, across.weights) <= 0
            ? new int[] {1, width}
            : new int[] {width, 1};
  }

  /** The columns on their grid, unless it would be so empty that {@link SparseSums} is quicker. */
  public static Optional<SplinePlane> of(SortedColumn x, SortedColumn y, double h, Run run) {
    double height = x.bandwidths(h);
    double area = height * (x.equals(y) ? height : y.bandwidths(h));
    int count = Math.min(x.values().length, y.values().length);
    for (Mesh mesh : Mesh.values()) {
      double nodes = area * mesh.nodesPerBandwidth * mesh.nodesPerBandwidth;
      if (nodes <= Math.min(MOST_NODES, count * mesh.nodesPerValue)) {
        return Optional.of(new SplinePlane(x, y, h, mesh, run));
      }
    }
    return Optional.empty();
  }

  /** The memory that {@link #meanLog} takes. */
  public long bytesPerLag() {
    return (long) MassGrid.BYTES_PER_NODE * width * down.nodes;
  }

  /** As {@link KernelSums#joint}, for the pairs (x[t], y[t − lag]) at these rows t. */
  public double meanLog(int[] rows, int lag, Run run) {
    MassGrid grid =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new MassGrid(down.nodes * width, mesh.kernel, steps));
    Arrays.fill(grid.masses, 0);
    double total =
        mesh == Mesh.FINE ? byNodes(grid, rows, lag, run) : byPoints(grid, rows, lag, run);
    idle.add(grid);
    return total / rows.length;
  }

  private double byNodes(MassGrid grid, int[] rows, int lag, Run run) {
    for (int i = 0; i < rows.length; i++) {
      run.checkCancelledAt(i);
      spreadFour(grid.masses, rows[i], lag);
    }
    return grid.sumOfLogs();
  }

  private double byPoints(MassGrid grid, int[] rows, int lag, Run run) {
    for (int i = 0; i < rows.length; i++) {
      run.checkCancelledAt(i);
      spreadSix(grid.masses, rows[i], lag);
    }
    grid.convolve();
    LogSum logs = new LogSum();
    for (int i = 0; i < rows.length; i++) {
      run.checkCancelledAt(i);
      logs.add(gatherSix(grid.masses, rows[i], lag));
    }
    return logs.value();
  }

  // The rest is written out for each order, so that a row's weights stay in registers.

  private void spreadFour(double[] grid, int t, int lag) {
    double[] u = down.weights;
    double[] v = across.weights;
    int a = 4 * t;
    int b = 4 * (t - lag);
    int o = down.cells[t] * width + across.cells[t - lag];
    double w0 = v[b];
    double w1 = v[b + 1];
    double w2 = v[b + 2];
    double w3 = v[b + 3];
    add(grid, o, u[a], w0, w1, w2, w3);
    add(grid, o + width, u[a + 1], w0, w1, w2, w3);
    add(grid, o + 2 * width, u[a + 2], w0, w1, w2, w3);
    add(grid, o + 3 * width, u[a + 3], w0, w1, w2, w3);
  }

  private static void add(
      double[] grid, int o, double w, double w0, double w1, double w2, double w3) {
    grid[o] += w * w0;
    grid[o + 1] += w * w1;
    grid[o + 2] += w * w2;
    grid[o + 3] += w * w3;
  }

  private void spreadSix(double[] grid, int t, int lag) {
    double[] u = down.weights;
    double[] v = across.weights;
    int a = 6 * t;
    int b = 6 * (t - lag);
    int o = down.cells[t] * width + across.cells[t - lag];
    double w0 = v[b];
    double w1 = v[b + 1];
    double w2 = v[b + 2];
    double w3 = v[b + 3];
    double w4 = v[b + 4];
    double w5 = v[b + 5];
    add(grid, o, u[a], w0, w1, w2, w3, w4, w5);
    add(grid, o + width, u[a + 1], w0, w1, w2, w3, w4, w5);
    add(grid, o + 2 * width, u[a + 2], w0, w1, w2, w3, w4, w5);
    add(grid, o + 3 * width, u[a + 3], w0, w1, w2, w3, w4, w5);
    add(grid, o + 4 * width, u[a + 4], w0, w1, w2, w3, w4, w5);
    add(grid, o + 5 * width, u[a + 5], w0, w1, w2, w3, w4, w5);
  }

  private static void add(
      double[] grid,
      int o,
      double w,
      double w0,
      double w1,
      double w2,
      double w3,
      double w4,
      double w5) {
    grid[o] += w * w0;
    grid[o + 1] += w * w1;
    grid[o + 2] += w * w2;
    grid[o + 3] += w * w3;
    grid[o + 4] += w * w4;
    grid[o + 5] += w * w5;
  }

  private double gatherSix(double[] grid, int t, int lag) {
    double[] u = down.weights;
    double[] v = across.weights;
    int a = 6 * t;
    int b = 6 * (t - lag);
    int o = down.cells[t] * width + across.cells[t - lag];
    double w0 = v[b];
    double w1 = v[b + 1];
    double w2 = v[b + 2];
    double w3 = v[b + 3];
    double w4 = v[b + 4];
    double w5 = v[b + 5];
    return u[a] * read(grid, o, w0, w1, w2, w3, w4, w5)
        + u[a + 1] * read(grid, o + width, w0, w1, w2, w3, w4, w5)
        + u[a + 2] * read(grid, o + 2 * width, w0, w1, w2, w3, w4, w5)
        + u[a + 3] * read(grid, o + 3 * width, w0, w1, w2, w3, w4, w5)
        + u[a + 4] * read(grid, o + 4 * width, w0, w1, w2, w3, w4, w5)
        + u[a + 5] * read(grid, o + 5 * width, w0, w1, w2, w3, w4, w5);
  }

  private static double read(
      double[] grid, int o, double w0, double w1, double w2, double w3, double w4, double w5) {
    return (grid[o] * w0 + grid[o + 1] * w1)
        + (grid[o + 2] * w2 + grid[o + 3] * w3)
        + (grid[o + 4] * w4 + grid[o + 5] * w5);
  }
}
