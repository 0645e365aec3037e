package org.mutinfo.core.numeric.density;

/** The ten weights with which a point meets the grid of {@link GridSums} along one axis. */
final class Stencil {
  static final int SIZE = 10;

  /** The grid's spacing, in bandwidths. */
  private static final double SPACING = 0.65;

  /** Positions within a cell that are tabulated. Interpolating between them errs by under 2e-6. */
  private static final int LEVELS = 256;

  private static final double[] TABLE = new double[LEVELS * SIZE];
  private static final double[] SLOPE = new double[LEVELS * SIZE];

  static {
    for (int level = 0; level < LEVELS; level++) {
      for (int node = 0; node < SIZE; node++) {
        double weight = exactWeight(node, (double) level / LEVELS);
        TABLE[level * SIZE + node] = weight;
        SLOPE[level * SIZE + node] = exactWeight(node, (level + 1.0) / LEVELS) - weight;
      }
    }
  }

  private Stencil() {}

  /** The weight on a node of a point that lies this far into its cell. Squares sum to one. */
  private static double exactWeight(int node, double fraction) {
    double distance = (node - (SIZE / 2 - 1) - fraction) * SPACING;
    return StrictMath.sqrt(SPACING * StrictMath.sqrt(2 / Math.PI))
        * StrictMath.exp(-distance * distance);
  }

  /** Ascending values in grid cells. A point in cell c meets the nodes c to c + 9. */
  static double[] positions(double[] sorted, double h) {
    return Lattice.positions(sorted, SPACING * h, SIZE);
  }

  /** Where the weights of a point at this position begin in the table. */
  static int entry(double position) {
    return SIZE * (int) ((position - (int) position) * LEVELS);
  }

  /** How far the position lies from that entry towards the next. */
  static double share(double position) {
    double level = (position - (int) position) * LEVELS;
    return level - (int) level;
  }

  /** The weight on a node, from 0 to 9, of the point with this entry and share. */
  static double weight(int entry, double share, int node) {
    return TABLE[entry + node] + share * SLOPE[entry + node];
  }
}
