package org.mutinfo.core.numeric.density;

/**
 * The finite values of a column, ascending. Nobody writes to the arrays.
 *
 * @param values the value of each rank
 * @param rows the row of each rank
 * @param length the number of rows, gaps included
 */
public record SortedColumn(double[] values, int[] rows, int length) {
  /** Kernels this many bandwidths apart do not meet, so a wider gap is closed up. */
  private static final int APART = 6;

  /** The position of each rank, on a grid with so many nodes to the bandwidth h. */
  double[] positions(double h, double nodesPerBandwidth) {
    return Lattice.positions(values, h / nodesPerBandwidth, (int) (APART * nodesPerBandwidth));
  }

  /** About the number of bandwidths that those positions span. */
  double bandwidths(double h) {
    double span = 0;
    for (int r = 1; r < values.length; r++) {
      double gap = values[r] - values[r - 1];
      span += gap < APART * h ? gap : APART * h;
    }
    return span / h;
  }
}
