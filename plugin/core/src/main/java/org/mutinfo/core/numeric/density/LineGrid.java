package org.mutinfo.core.numeric.density;

import org.mutinfo.core.Run;

/** The grid of {@link GridSums} on a line. Only the nodes near the current point are kept. */
final class LineGrid {
  private static final int RING = 32;

  private LineGrid() {}

  /** Σ_i ln of the kernel sum at point i, for ascending positions. */
  static double sumOfLogs(double[] positions, Run run) {
    double[] ring = new double[RING];
    LogSum logs = new LogSum();
    int spread = 0;
    int cleared = 0;
    for (int i = 0; i < positions.length; i++) {
      run.checkCancelledAt(i);
      int cell = (int) positions[i];
      for (; cleared < cell; cleared++) {
        ring[cleared & (RING - 1)] = 0;
      }
      for (; spread < positions.length && positions[spread] < cell + Stencil.SIZE; spread++) {
        int first = (int) positions[spread];
        int entry = Stencil.entry(positions[spread]);
        double share = Stencil.share(positions[spread]);
        for (int node = 0; node < Stencil.SIZE; node++) {
          ring[(first + node) & (RING - 1)] += Stencil.weight(entry, share, node);
        }
      }
      int entry = Stencil.entry(positions[i]);
      double share = Stencil.share(positions[i]);
      double sum = 0;
      for (int node = 0; node < Stencil.SIZE; node++) {
        sum += ring[(cell + node) & (RING - 1)] * Stencil.weight(entry, share, node);
      }
      logs.add(sum);
    }
    return logs.value();
  }
}
