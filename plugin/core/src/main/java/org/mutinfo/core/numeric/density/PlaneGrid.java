package org.mutinfo.core.numeric.density;

import java.util.Arrays;
import org.mutinfo.core.Run;

/**
 * The grid of {@link SparseSums} in the plane. Points come in the order of their rows, so only a
 * band of rows is kept, and the cost is that of the points however empty the grid is.
 */
final class PlaneGrid {
  static final int SIZE = 10;
  static final Stencil STENCIL = Stencil.of(SIZE, 0.65);

  /** At least the 19 rows that are in use at once, and a power of two. */
  private static final int BAND = 32;

  /** Zeroing one point's ten nodes costs about as much as filling this many in a row. */
  private static final int NODES_PER_WIPE = 48;

  private final double[] rows;
  private final double[] columns;
  private final int width;
  private final double[] band;

  /** Takes the points' positions; {@code rows} ascends, and no cell is past {@code lastColumn}. */
  PlaneGrid(double[] rows, double[] columns, int lastColumn) {
    this.rows = rows;
    this.columns = columns;
    width = lastColumn + SIZE;
    band = new double[BAND * width];
  }

  /** Σ ln of the kernel sum, over the points whose column is from {@code from} up to {@code to}. */
  double sumOfLogs(double from, double to, Run run) {
    LogSum logs = new LogSum();
    int spread = 0;
    int oldest = 0;
    int firstLive = (int) rows[0];
    for (int i = 0; i < rows.length; i++) {
      run.checkCancelledAt(i);
      int row = (int) rows[i];
      for (int r = firstLive; r < Math.min(row, firstLive + SIZE); r++) {
        while (rows[oldest] < r - (SIZE - 1)) {
          oldest++;
        }
        wipe(r, oldest, i);
      }
      firstLive = row;
      for (; spread < rows.length && rows[spread] < row + SIZE; spread++) {
        run.checkCancelledAt(spread);
        spread(spread);
      }
      if (columns[i] >= from && columns[i] < to) {
        logs.add(gather(i));
      }
    }
    return logs.value();
  }

  /** Zeroes a row that only the points {@code from} to {@code to - 1} have touched. */
  private void wipe(int row, int from, int to) {
    int start = start(row);
    if (to - from > width / NODES_PER_WIPE) {
      Arrays.fill(band, start, start + width, 0);
      return;
    }
    for (int i = from; i < to; i++) {
      int first = start + (int) columns[i];
      for (int node = 0; node < SIZE; node++) {
        band[first + node] = 0;
      }
    }
  }

  // The next two are written out so that the ten weights stay in registers.

  private void spread(int point) {
    int row = (int) rows[point];
    int down = STENCIL.entry(rows[point]);
    double downShare = Stencil.share(rows[point]);
    int column = (int) columns[point];
    int across = STENCIL.entry(columns[point]);
    double share = Stencil.share(columns[point]);
    double[] g = band;
    double w0 = STENCIL.weight(across, share, 0);
    double w1 = STENCIL.weight(across, share, 1);
    double w2 = STENCIL.weight(across, share, 2);
    double w3 = STENCIL.weight(across, share, 3);
    double w4 = STENCIL.weight(across, share, 4);
    double w5 = STENCIL.weight(across, share, 5);
    double w6 = STENCIL.weight(across, share, 6);
    double w7 = STENCIL.weight(across, share, 7);
    double w8 = STENCIL.weight(across, share, 8);
    double w9 = STENCIL.weight(across, share, 9);
    for (int r = 0; r < SIZE; r++) {
      int o = start(row + r) + column;
      double w = STENCIL.weight(down, downShare, r);
      g[o] += w * w0;
      g[o + 1] += w * w1;
      g[o + 2] += w * w2;
      g[o + 3] += w * w3;
      g[o + 4] += w * w4;
      g[o + 5] += w * w5;
      g[o + 6] += w * w6;
      g[o + 7] += w * w7;
      g[o + 8] += w * w8;
      g[o + 9] += w * w9;
    }
  }

  private double gather(int point) {
    int row = (int) rows[point];
    int down = STENCIL.entry(rows[point]);
    double downShare = Stencil.share(rows[point]);
    int column = (int) columns[point];
    int across = STENCIL.entry(columns[point]);
    double share = Stencil.share(columns[point]);
    double[] g = band;
    double w0 = STENCIL.weight(across, share, 0);
    double w1 = STENCIL.weight(across, share, 1);
    double w2 = STENCIL.weight(across, share, 2);
    double w3 = STENCIL.weight(across, share, 3);
    double w4 = STENCIL.weight(across, share, 4);
    double w5 = STENCIL.weight(across, share, 5);
    double w6 = STENCIL.weight(across, share, 6);
    double w7 = STENCIL.weight(across, share, 7);
    double w8 = STENCIL.weight(across, share, 8);
    double w9 = STENCIL.weight(across, share, 9);
    double sum = 0;
    for (int r = 0; r < SIZE; r++) {
      int o = start(row + r) + column;
      double first = (g[o] * w0 + g[o + 1] * w1) + (g[o + 2] * w2 + g[o + 3] * w3) + g[o + 4] * w4;
      double second =
          (g[o + 5] * w5 + g[o + 6] * w6) + (g[o + 7] * w7 + g[o + 8] * w8) + g[o + 9] * w9;
      sum += STENCIL.weight(down, downShare, r) * (first + second);
    }
    return sum;
  }

  private int start(int row) {
    return (row & (BAND - 1)) * width;
  }
}
