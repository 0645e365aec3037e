package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;

/**
 * The reach of the k nearest neighbours, for every k at once, of the points of one strip. The
 * points come in blocks, so that the caller's counts form a loop of their own whose cache misses
 * overlap.
 */
public final class Neighbourhoods {
  /** How the reach is measured. */
  public enum Shape {
    /** The distance to the k-th neighbour, the same along both axes. */
    SQUARE,
    /** The furthest of the k neighbours along each axis. A tie for k-th goes to the earlier row. */
    RECTANGLE
  }

  private static final int BLOCK = 128;

  /** The x-rank of each point of the block. */
  public final int[] xRank = new int[BLOCK];

  /** The y-rank of each point of the block. */
  public final int[] yRank = new int[BLOCK];

  /** The reach along x, by index of k and then by point. */
  public final double[][] xReach;

  /** The reach along y, by index of k and then by point. */
  public final double[][] yReach;

  private final Strips strips;
  private final int strip;
  private final int[] ks;
  private final Shape shape;
  private final boolean few;
  private final Candidates candidates;
  private final OrderStatistics selection;
  private final int stride;
  private int done;

  /**
   * Prepares the search.
   *
   * @param ks ascending; every point must have at least that many eligible others
   * @param window points this close in time, or closer, are not eligible
   * @param stride the search is made round one point in this many, evenly through all strips
   */
  public Neighbourhoods(Strips strips, int strip, int[] ks, int window, Shape shape, int stride) {
    this.stride = stride;
    done = strips.firstOfEvery(stride, strip);
    this.strips = strips;
    this.strip = strip;
    this.ks = ks;
    this.shape = shape;
    few = shape == Shape.SQUARE && window == 0 && ks[ks.length - 1] <= NearestFour.LARGEST_K;
    candidates = new Candidates(strips, ks[ks.length - 1], window);
    selection = new OrderStatistics(ks);
    xReach = new double[ks.length][BLOCK];
    yReach = shape == Shape.SQUARE ? xReach : new double[ks.length][BLOCK];
  }

  /** Searches round the next block of points and returns their number, 0 at the strip's end. */
  public int nextBlock() {
    // Many large k make a point slow, and the caller can stop only between blocks.
    int affordable = 1 + (1 << 24) / ks.length / ks[ks.length - 1];
    int size =
        Math.min(Math.min(BLOCK, affordable), (strips.size(strip) - done + stride - 1) / stride);
    int first = strips.firstSlot(strip) + done;
    for (int i = 0; i < size; i++) {
      xRank[i] = strips.point[first + i * stride];
      yRank[i] = strips.points.yRank[xRank[i]];
    }
    if (few) {
      searchFew(first, size);
    } else {
      searchAny(first, size);
    }
    done += size * stride;
    return size;
  }

  private void searchFew(int first, int size) {
    NearestFour nearest = new NearestFour(strips, ks[ks.length - 1]);
    for (int i = 0; i < size; i++) {
      nearest.search(strip, first + i * stride, yRank[i]);
      for (int s = 0; s < ks.length; s++) {
        xReach[s][i] = nearest.distance(ks[s]);
      }
    }
  }

  private void searchAny(int first, int size) {
    for (int i = 0; i < size; i++) {
      candidates.collect(strip, first + i * stride);
      selection.select(candidates.distance, candidates.count, candidates.radius);
      candidates.learn(selection.kth[ks.length - 1]);
      for (int s = 0; s < ks.length; s++) {
        if (shape == Shape.SQUARE) {
          xReach[s][i] = selection.kth[s];
        } else {
          measureRectangle(first + i * stride, s, i);
        }
      }
    }
  }

  private void measureRectangle(int own, int s, int i) {
    double kth = selection.kth[s];
    int lastTied = lastTiedRow(kth, ks[s]);
    double width = 0;
    double height = 0;
    for (int c = 0; c < candidates.count; c++) {
      int slot = candidates.slot[c];
      double distance = candidates.distance[c];
      if (distance < kth || (distance == kth && row(slot) <= lastTied)) {
        width = Math.max(width, Math.abs(strips.x[slot] - strips.x[own]));
        height = Math.max(height, Math.abs(strips.y[slot] - strips.y[own]));
      }
    }
    xReach[s][i] = width;
    yReach[s][i] = height;
  }

  /** The last row, among the candidates at exactly the k-th distance, that counts among the k. */
  private int lastTiedRow(double kth, int k) {
    int closer = 0;
    int further = 0;
    for (int c = 0; c < candidates.count; c++) {
      closer += SortedAxis.sign(candidates.distance[c] - kth);
      further += SortedAxis.sign(kth - candidates.distance[c]);
    }
    if (candidates.count - further == k) {
      return Integer.MAX_VALUE;
    }
    int[] rows = new int[candidates.count - further - closer];
    for (int c = 0, tied = 0; c < candidates.count; c++) {
      if (candidates.distance[c] == kth) {
        rows[tied++] = row(candidates.slot[c]);
      }
    }
    Arrays.sort(rows);
    return rows[k - closer - 1];
  }

  private int row(int slot) {
    return strips.points.time[strips.point[slot]];
  }
}
