package org.mutinfo.core.numeric;

import java.util.Arrays;
import java.util.List;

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

  /** Takes the arrays as they are. */
  public Points(double[] x, double[] y, int[] yRank, int[] time) {
    this.x = x;
    this.y = y;
    this.yRank = yRank;
    this.time = time;
  }

  /** The interleaved thinnings: for each remainder that occurs, the points whose row leaves it. */
  public List<Points> thinnings(int step) {
    if (step == 1) {
      return List.of(this);
    }
    int[] sizes = new int[step];
    for (int t : time) {
      sizes[t % step]++;
    }
    Points[] sets = new Points[step];
    Arrays.setAll(
        sets,
        s ->
            new Points(
                new double[sizes[s]], new double[sizes[s]], new int[sizes[s]], new int[sizes[s]]));
    int[] place = new int[size()];
    int[] filled = new int[step];
    for (int i = 0; i < place.length; i++) {
      int s = time[i] % step;
      place[i] = filled[s]++;
      sets[s].x[place[i]] = x[i];
      sets[s].time[place[i]] = time[i];
    }
    Arrays.fill(filled, 0);
    for (int i : inYOrder()) {
      int s = time[i] % step;
      sets[s].y[filled[s]] = y[yRank[i]];
      sets[s].yRank[place[i]] = filled[s]++;
    }
    return Arrays.stream(sets).filter(set -> set.size() > 0).toList();
  }

  /** These points or their mirror image in the diagonal: the same one of the two for either. */
  public Points oriented() {
    int first = -1;
    for (int i = 0; i < time.length; i++) {
      first = yRank[i] != i && (first < 0 || time[i] < time[first]) ? i : first;
    }
    if (first < 0 || first < yRank[first]) {
      return this;
    }
    int[] order = inYOrder();
    int[] rows = new int[order.length];
    Arrays.setAll(rows, rank -> time[order[rank]]);
    return new Points(y, x, order, rows);
  }

  /** The number of points. */
  public int size() {
    return x.length;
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
