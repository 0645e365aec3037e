package org.mutinfo.core.numeric.density;

import org.mutinfo.core.Run;

/** The grid of {@link SparseSums} on a line. Only the nodes near the current point are kept. */
final class LineGrid {
  private static final int SIZE = 12;

  /** Finer than the plane's, which needs most of the allowed error. */
  private static final Stencil STENCIL = Stencil.of(SIZE, 0.58);

  private static final int RING = 32;

  private LineGrid() {}

  /** Σ_i ln of the kernel sum at point i, for ascending values. */
  static double sumOfLogs(double[] sorted, double h, Run run) {
    double[] positions = STENCIL.positions(sorted, h);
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
      for (; spread < positions.length && positions[spread] < cell + SIZE; spread++) {
        int first = (int) positions[spread];
        int entry = STENCIL.entry(positions[spread]);
        double share = Stencil.share(positions[spread]);
        for (int node = 0; node < SIZE; node++) {
          ring[(first + node) & (RING - 1)] += STENCIL.weight(entry, share, node);
        }
      }
      int entry = STENCIL.entry(positions[i]);
      double share = Stencil.share(positions[i]);
      double sum = 0;
      for (int node = 0; node < SIZE; node++) {
        sum += ring[(cell + node) & (RING - 1)] * STENCIL.weight(entry, share, node);
      }
      logs.add(sum);
    }
    return logs.value();
  }
}
