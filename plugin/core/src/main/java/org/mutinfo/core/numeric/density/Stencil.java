package org.mutinfo.core.numeric.density;

/**
 * The weights with which a point meets a grid of {@link SparseSums} along one axis. It is a record
 * so that the JIT compiler takes its fields for constants.
 *
 * @param size the number of weights
 * @param spacing of the grid, in bandwidths
 * @param table the weights at some positions within a cell, and at its end
 */
record Stencil(int size, double spacing, double[] table) {
  /** Positions within a cell that are tabulated. Interpolating between them errs by under 2e-6. */
  private static final int LEVELS = 256;

  static Stencil of(int size, double spacing) {
    double[] table = new double[(LEVELS + 1) * size];
    for (int level = 0; level <= LEVELS; level++) {
      double squares = 0;
      for (int node = 0; node < size; node++) {
        double distance = (node - (size / 2 - 1) - (double) level / LEVELS) * spacing;
        double weight = StrictMath.exp(-distance * distance);
        table[level * size + node] = weight;
        squares += weight * weight;
      }
      // This makes a point's own kernel exactly one.
      for (int node = 0; node < size; node++) {
        table[level * size + node] /= Math.sqrt(squares);
      }
    }
    return new Stencil(size, spacing, table);
  }

  /** Ascending values in grid cells. A point in cell c meets the nodes from c on. */
  double[] positions(double[] sorted, double h) {
    return Lattice.positions(sorted, spacing * h, size);
  }

  /** Where the weights of a point at this position begin in the table. */
  int entry(double position) {
    return size * (int) ((position - (int) position) * LEVELS);
  }

  /** How far the position lies from that entry towards the next. */
  static double share(double position) {
    double level = (position - (int) position) * LEVELS;
    return level - (int) level;
  }

  /** The weight on a node of the point with this entry and share. */
  double weight(int entry, double share, int node) {
    return table[entry + node] + share * (table[entry + size + node] - table[entry + node]);
  }
}
