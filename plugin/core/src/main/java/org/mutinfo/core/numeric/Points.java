package org.mutinfo.core.numeric;

/**
 * Points of the plane, sorted along both axes. Point {@code i} is the one of x-rank {@code i}, and
 * lies at {@code (x[i], y[yRank[i]])}. Nobody writes to the arrays.
 */
public final class Points {
  /** The x coordinates, ascending. */
  public final double[] x;

  /** The y coordinates, ascending. */
  public final double[] y;

  /** Each point's place in {@link #y}. */
  public final int[] yRank;

  /** Each point's row in the series. */
  public final int[] time;

  private double[] ownY = {};

  /** Takes the arrays as they are. */
  public Points(double[] x, double[] y, int[] yRank, int[] time) {
    this.x = x;
    this.y = y;
    this.yRank = yRank;
    this.time = time;
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** Each point's y. Gathered once, in a loop tight enough for its cache misses to overlap. */
  public synchronized double[] ownY() {
    if (ownY.length < size()) {
      double[] gathered = new double[size()];
      for (int i = 0; i < gathered.length; i++) {
        gathered[i] = y[yRank[i]];
      }
      ownY = gathered;
    }
    return ownY;
  }

  /** The inverse of {@link #yRank}: the point at each place in {@link #y}. */
  public int[] inYOrder() {
    int[] points = new int[size()];
    for (int i = 0; i < points.length; i++) {
      points[yRank[i]] = i;
    }
    return points;
  }
}
