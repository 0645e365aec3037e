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

  /** Collects round the point in slot {@code own} of this strip, which has this y-rank. */
  void collect(int strip, int own, int yRank) {
    x = strips.x[own];
    y = strips.y[own];
    time = window > 0 ? strips.points.time[strips.point[own]] : 0;
    int band = strips.band(yRank);
    radius = margin * typical + Double.MIN_NORMAL;
    for (double growth = margin * Math.sqrt(margin); ; growth *= growth) {
      count = 0;
      scan(own + 1, own - 1);
      for (int s = strip - 1; s >= 0 && x - strips.right[s] <= radius; s--) {
        scan(strips.entry[band + s], strips.entry[band + s] - 1);
      }
      for (int s = strip + 1; s < strips.count() && strips.left[s] - x <= radius; s++) {
        scan(strips.entry[band + s], strips.entry[band + s] - 1);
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

  /** Scans one strip outwards, from two adjacent starting slots. */
  private void scan(int up, int down) {
    for (int j = walk(up, 1); count == distance.length; j = walk(j, 1)) {
      shrink();
    }
    for (int j = walk(down, -1); count == distance.length; j = walk(j, -1)) {
      shrink();
    }
  }

  /** Walks up (1) or down (−1) until the radius ends or the buffer is full; returns the slot. */
  private int walk(int from, int step) {
    double[] xs = strips.x;
    double[] ys = strips.y;
    double[] distances = distance;
    int[] slots = slot;
    double sign = step;
    int kept = count;
    int j = from;
    for (; kept < distances.length && (ys[j] - y) * sign <= radius; j += step) {
      if (window == 0 || Math.abs(strips.points.time[strips.point[j]] - time) > window) {
        double d = Math.max(Math.abs(xs[j] - x), Math.abs(ys[j] - y));
        // Always written and only sometimes kept, which spares a branch that cannot be predicted.
        distances[kept] = d;
        slots[kept] = j;
        kept += 1 - SortedAxis.sign(radius - d);
      }
    }
    count = kept;
    return j;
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
