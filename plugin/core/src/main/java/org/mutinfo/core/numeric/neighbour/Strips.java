package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;
import org.mutinfo.core.numeric.Points;

/**
 * The index of the neighbour search: vertical strips that hold equal numbers of points, each sorted
 * by y. It is built from ranks in linear time, so outliers and heavy tails cannot unbalance it.
 */
public final class Strips {
  /** Strip size over √m. It balances the cost of entering a strip against that of scanning it. */
  private static final double WIDTH = 3;

  /** Slots at each end of a strip, so that a search may read ahead without checking. */
  private static final int PADDING = 5;

  /** Coordinates by slot. Each strip lies between padding whose y is −∞ and +∞. */
  final double[] x;

  final double[] y;

  /** The point in each slot. */
  final int[] point;

  final Points points;
  final SortedAxis yAxis;

  /** The smallest and largest x of each strip. */
  final double[] left;

  final double[] right;

  /** For each band of y-ranks, the slot in each strip at which it begins; then their ends. */
  final int[] entry;

  private final int perStrip;
  private final int bandShift;

  /** Indexes the points, whose y are those of the axis. */
  public Strips(Points points, SortedAxis yAxis) {
    this.yAxis = yAxis;
    int size = points.size();
    this.points = points;
    perStrip = (int) Math.ceil(WIDTH * Math.sqrt(size));
    int strips = (size + perStrip - 1) / perStrip;
    bandShift = Integer.SIZE - Integer.numberOfLeadingZeros(strips);
    x = new double[size + 2 * PADDING * strips];
    y = new double[x.length];
    point = new int[x.length];
    left = new double[strips];
    right = new double[strips];
    entry = new int[((size >> bandShift) + 2) * strips];
    int[] next = new int[strips];
    for (int s = 0; s < strips; s++) {
      next[s] = firstSlot(s);
      int end = firstSlot(s) + size(s);
      Arrays.fill(y, firstSlot(s) - PADDING, firstSlot(s), Double.NEGATIVE_INFINITY);
      Arrays.fill(y, end, end + PADDING, Double.POSITIVE_INFINITY);
      left[s] = points.x[s * perStrip];
      right[s] = points.x[s * perStrip + size(s) - 1];
    }
    int[] inYOrder = points.inYOrder();
    for (int rank = 0; rank < size; rank++) {
      if ((rank & ((1 << bandShift) - 1)) == 0) {
        System.arraycopy(next, 0, entry, band(rank), strips);
      }
      int slot = next[inYOrder[rank] / perStrip]++;
      point[slot] = inYOrder[rank];
      y[slot] = points.y[rank];
    }
    for (int b = band(size - 1) + strips; b < entry.length; b += strips) {
      System.arraycopy(next, 0, entry, b, strips);
    }
    for (int slot = 0; slot < x.length; slot++) {
      x[slot] = points.x[point[slot]];
    }
  }

  /** The number of strips. */
  public int count() {
    return left.length;
  }

  int size(int strip) {
    return Math.min(perStrip, points.size() - strip * perStrip);
  }

  /** Where in a strip the count goes on, when one point in so many is taken from strip to strip. */
  int firstOfEvery(int stride, int strip) {
    return Math.floorMod(stride / 2 - strip * perStrip, stride);
  }

  int firstSlot(int strip) {
    return strip * (perStrip + 2 * PADDING) + PADDING;
  }

  /** Where the band of this y-rank begins in {@link #entry}. */
  int band(int yRank) {
    return (yRank >> bandShift) * count();
  }
}
