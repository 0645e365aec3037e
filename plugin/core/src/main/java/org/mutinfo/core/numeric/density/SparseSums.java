package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/**
 * Kernel sums in linear time, where a full grid would be mostly empty. A Gaussian of width h is the
 * convolution of two of width h/√2, and a sum over a grid of spacing 0.65·h stands for that
 * integral. So each point spreads the narrower Gaussian onto the grid, and then gathers from it
 * with the same weights.
 *
 * <p>Along one axis, the spacing changes a kernel by a share of at most 2·exp(−π² / (2·0.65²)) =
 * 1.7e-5, and ending the weights after five cells by about 1e-5. Neither depends on the data.
 *
 * <p>Where points have few neighbours, {@link NearSums} is quicker.
 */
public final class SparseSums implements KernelSums {
  /** Wider grids are worked through in slabs, which bounds the memory at any bandwidth. */
  private static final int WIDEST_SLAB = 1 << 13;

  /** Has no state. */
  public SparseSums() {}

  @Override
  public double marginal(double[] sorted, double h, Run run) {
    return LineGrid.sumOfLogs(sorted, h, run) / sorted.length;
  }

  @Override
  public double joint(Points points, double h, Run run) {
    int size = points.size();
    OptionalDouble near = NearSums.sumOfLogs(points, h, run);
    if (near.isPresent()) {
      return near.getAsDouble() / size;
    }
    double[] rows = PlaneGrid.STENCIL.positions(points.x, h);
    double[] columns = PlaneGrid.STENCIL.positions(points.y, h);
    double last = columns[size - 1];
    if (last >= WIDEST_SLAB) {
      return inSlabs(points, rows, columns, run) / size;
    }
    double[] ownColumns = new double[size];
    for (int i = 0; i < size; i++) {
      ownColumns[i] = columns[points.yRank[i]];
    }
    return new PlaneGrid(rows, ownColumns, (int) last).sumOfLogs(0, WIDEST_SLAB, run) / size;
  }

  /** Each slab gathers for its own points, and spreads also those within reach on both sides. */
  private static double inSlabs(Points points, double[] rows, double[] columns, Run run) {
    int[] inYOrder = points.inYOrder();
    double total = 0;
    int from = 0;
    int to = 0;
    for (int start = 0; start <= columns[columns.length - 1]; start += WIDEST_SLAB) {
      int origin = start - PlaneGrid.SIZE;
      int end = start + WIDEST_SLAB + PlaneGrid.SIZE;
      while (columns[from] < origin) {
        from++;
      }
      while (to < columns.length && columns[to] < end) {
        to++;
      }
      int[] members = Arrays.copyOfRange(inYOrder, from, to);
      Arrays.sort(members);
      double[] slabRows = new double[members.length];
      double[] slabColumns = new double[members.length];
      for (int i = 0; i < members.length; i++) {
        slabRows[i] = rows[members[i]];
        slabColumns[i] = columns[points.yRank[members[i]]] - origin;
      }
      total +=
          new PlaneGrid(slabRows, slabColumns, end - origin)
              .sumOfLogs(PlaneGrid.SIZE, PlaneGrid.SIZE + WIDEST_SLAB, run);
    }
    return total;
  }
}
