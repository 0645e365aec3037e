package org.mutinfo.core.numeric.density;

import java.util.List;
import java.util.Optional;
import org.mutinfo.core.Run;

/**
 * A column's kernel sums at one bandwidth, for all lags. Its values go on to a grid once. A lag
 * takes off the few that it leaves without a partner, and never visits the rest. The mean is within
 * 1e-5 of the exact one.
 */
public final class SplineLine {
  private static final Spline SPLINE = Spline.CUBIC;
  private static final double NODES_PER_BANDWIDTH = 5.5;
  private static final List<Filter> KERNEL = Filter.gaussian(NODES_PER_BANDWIDTH, SPLINE.order);

  /** With more nodes than this to a value, visiting the points costs less. */
  private static final double NODES_PER_VALUE = 2;

  private final int count;

  /** By row; 0 in a gap, which no value has. */
  private final double[] positions;

  private final double[] masses;

  private SplineLine(SortedColumn column, double h, Run run) {
    double[] ascending = column.positions(h, NODES_PER_BANDWIDTH);
    count = ascending.length;
    positions = new double[column.length()];
    masses = new double[(int) ascending[count - 1] + SPLINE.order + 2 * Filter.MARGIN];
    double[] weights = new double[SPLINE.order];
    for (int r = 0; r < count; r++) {
      positions[column.rows()[r]] = ascending[r] + Filter.MARGIN;
    }
    // In ascending order, each addition would wait for the one before.
    for (int row = 0; row < positions.length; row++) {
      run.checkCancelledAt(row);
      if (positions[row] > 0) {
        add(masses, positions[row], 1, weights);
      }
    }
  }

  /**
   * The column on its grid, unless the bandwidth is so small that {@link SparseSums} is quicker.
   */
  public static Optional<SplineLine> of(SortedColumn column, double h, Run run) {
    return NODES_PER_BANDWIDTH * column.bandwidths(h) <= NODES_PER_VALUE * column.values().length
        ? Optional.of(new SplineLine(column, h, run))
        : Optional.empty();
  }

  private static void add(double[] grid, double position, double mass, double[] weights) {
    int cell = (int) position;
    SPLINE.weights(position - cell, weights, 0);
    for (int node = 0; node < 4; node++) {
      grid[cell + node] += mass * weights[node];
    }
  }

  /** As {@link KernelSums#marginal}, for the column without some rows, which may be gaps. */
  public double meanLog(int[] without) {
    MassGrid grid = new MassGrid(masses.length, KERNEL, 1);
    System.arraycopy(masses, 0, grid.masses, 0, masses.length);
    double[] weights = new double[SPLINE.order];
    int left = count;
    for (int row : without) {
      if (positions[row] > 0) {
        add(grid.masses, positions[row], -1, weights);
        left--;
      }
    }
    return grid.sumOfLogs() / left;
  }
}
