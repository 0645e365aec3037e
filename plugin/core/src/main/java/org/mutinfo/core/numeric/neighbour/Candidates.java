package org.mutinfo.core.numeric.neighbour;

import java.util.Arrays;

/**
 * Collects every point within some radius of a point, in the maximum norm, such that there are at
 * least k. The radius is guessed from the points before, so one scan is usually enough. A guess too
 * small is widened, and one too large shrinks as the buffer fills; neither changes any result.
 */
final class Candidates {
  /** Standardized data spans far less; the cap keeps the strips' infinite ends outside. */
  private static final double WIDEST = 1e30;

  /** The distances and slots of the first {@link #count} candidates. */
  double[] distance;

  int[] slot;
  int count;

  /** No candidate lies further than this, and every other point does. */
  double radius;

  private final Strips strips;
  private final int k;
  private final int window;
  private final double margin;
  private double typical;
  private double x;
  private double y;
  private int time;

  Candidates(Strips strips, int k, int window) {
    this.strips = strips;
    this.k = k;
    this.window = window;
    margin = 1 + 1 / Math.sqrt(k);
    distance = new double[6 * k + 64];
    slot = new int[distance.length];
    typical = Math.sqrt((double) k / strips.points.size());
  }

  /** Collects round the point in slot {@code own} of this strip. */
  void collect(int strip, int own) {
    x = strips.x[own];
    y = strips.y[own];
    time = window > 0 ? strips.points.time[strips.point[own]] : 0;
    radius = margin * typical + Double.MIN_NORMAL;
    for (double growth = margin * Math.sqrt(margin); ; growth *= growth) {
      count = 0;
      int below = strips.band(strips.yAxis.firstWithin(y, radius));
      int above = strips.band(strips.yAxis.firstBeyond(y, radius)) + strips.count();
      scan(strips.entry[below + strip], own);
      scan(own + 1, strips.entry[above + strip]);
      for (int s = strip - 1; s >= 0 && x - strips.right[s] <= radius; s--) {
        scan(strips.entry[below + s], strips.entry[above + s]);
      }
      for (int s = strip + 1; s < strips.count() && strips.left[s] - x <= radius; s++) {
        scan(strips.entry[below + s], strips.entry[above + s]);
      }
      if (count >= k) {
        return;
      }
      if (radius == WIDEST) {
        throw new IllegalStateException("Fewer than k points are eligible.");
      }
      radius = Math.min(WIDEST, radius * growth);
    }
  }

  /** Takes the distance at which the k-th neighbour was found, for the next guess. */
  void learn(double kth) {
    typical = Math.min(3 * kth, 0.6 * typical + 0.4 * kth);
  }

  /** Scans some slots of one strip, as many at a time as the buffer is sure to hold. */
  private void scan(int from, int to) {
    for (int start = from, end; start < to; start = end) {
      if (count == distance.length) {
        shrink();
      }
      end = Math.min(to, start + distance.length - count);
      keepNear(start, end);
    }
  }

  private void keepNear(int from, int to) {
    double[] xs = strips.x;
    double[] ys = strips.y;
    double[] distances = distance;
    int[] slots = slot;
    int kept = count;
    for (int j = from; j < to; j++) {
      if (window == 0 || Math.abs(strips.points.time[strips.point[j]] - time) > window) {
        double d = Math.max(Math.abs(xs[j] - x), Math.abs(ys[j] - y));
        // Always written and only sometimes kept, which spares a branch that cannot be predicted.
        distances[kept] = d;
        slots[kept] = j;
        kept += 1 - SortedAxis.sign(radius - d);
      }
    }
    count = kept;
  }

  private void shrink() {
    double[] sorted = distance.clone();
    Arrays.sort(sorted);
    radius = sorted[k - 1];
    count = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (distance[i] <= radius) {
        distance[count] = distance[i];
        slot[count++] = slot[i];
      }
    }
    if (2 * count > distance.length) {
      distance = Arrays.copyOf(distance, 2 * distance.length);
      slot = Arrays.copyOf(slot, distance.length);
    }
  }
}
