package org.mutinfo.core.numeric.density;

/** Places sorted values on a lattice whose size follows the data, not its range. */
final class Lattice {
  private Lattice() {}

  /**
   * The values' positions, in units of {@code spacing} from 0. A gap wider than {@code reach}
   * cells, across which nothing interacts, is closed up to that width, so an outlier costs a few
   * cells.
   */
  static double[] positions(double[] sorted, double spacing, int reach) {
    double[] positions = new double[sorted.length];
    double perUnit = 1 / spacing;
    double widest = reach * spacing;
    double origin = sorted[0];
    double base = 0;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        origin = sorted[i];
        base = Math.floor(positions[i - 1]) + reach + 1;
      }
      positions[i] = base + (sorted[i] - origin) * perUnit;
    }
    return positions;
  }
}
