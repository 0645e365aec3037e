package org.mutinfo.core.numeric.neighbour;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;

/**
 * Counts the other points near a point in three spaces at once. The axes form three runs, each with
 * a radius in the maximum norm: the shared ones, at least one, then the first and then the second
 * further ones. The boundary is inside. Thread-safe; each thread takes a {@link Counter}.
 */
public final class BoxCounts {
  private final double[][] axes;
  private final int[] rows;
  private final int window;

  /** Where each run of axes starts, and where the last ends. */
  private final int[] bounds;

  /** One of these two does the counting. */
  private final @Nullable RankCounts ranks;

  private final @Nullable KdTree tree;

  /**
   * Indexes the points.
   *
   * @param axes finite coordinates, by axis and then by point
   * @param rows the time of each point, ascending
   * @param window points this close in time, or closer, are not counted
   */
  public BoxCounts(
      double[][] axes, int sharedAxes, int firstAxes, int[] rows, int window, Run run) {
    this.axes = axes;
    this.rows = rows;
    this.window = window;
    bounds = new int[] {0, sharedAxes, sharedAxes + firstAxes, axes.length};
    // Along a single axis, so many points are near that a pass over them would be slow.
    boolean single = axes.length == 1 || (axes.length == 3 && sharedAxes == 1 && firstAxes == 1);
    ranks = single ? new RankCounts(axes, run) : null;
    tree = single ? null : new KdTree(axes, sharedAxes, rows, run);
  }

  /** The points in the order in which counting round them is fastest. */
  public int point(int turn) {
    return tree != null ? tree.point(turn) : Objects.requireNonNull(ranks).point(turn);
  }

  /** The counts of one thread. */
  public final class Counter {
    private final double[] radii = new double[3];
    private final int[] counts = new int[3];
    private final @Nullable MaskCounts pass = tree == null ? null : new MaskCounts(tree, bounds);

    /** Counts round {@link #point point(turn)}. */
    public void count(int turn, double sharedRadius, double firstRadius, double secondRadius) {
      radii[0] = sharedRadius;
      radii[1] = firstRadius;
      radii[2] = secondRadius;
      if (pass != null) {
        pass.count(turn, radii, counts);
      } else {
        Objects.requireNonNull(ranks).count(turn, radii, counts);
      }
      leaveOutWindow(point(turn));
    }

    private void leaveOutWindow(int own) {
      int shared = radii[0] >= 0 ? 1 : 0;
      counts[0] -= shared;
      counts[1] -= radii[1] >= 0 ? shared : 0;
      counts[2] -= radii[2] >= 0 ? shared : 0;
      for (int step = -1; window > 0 && step <= 1; step += 2) {
        for (int point = own + step;
            point >= 0 && point < rows.length && Math.abs(rows[point] - rows[own]) <= window;
            point += step) {
          if (isNear(own, point, 0)) {
            counts[0]--;
            counts[1] -= isNear(own, point, 1) ? 1 : 0;
            counts[2] -= isNear(own, point, 2) ? 1 : 0;
          }
        }
      }
    }

    private boolean isNear(int own, int point, int run) {
      for (int axis = bounds[run]; axis < bounds[run + 1]; axis++) {
        if (Math.abs(axes[axis][point] - axes[axis][own]) > radii[run]) {
          return false;
        }
      }
      return true;
    }

    /** The points within the radius along the shared axes. */
    public int shared() {
      return counts[0];
    }

    /**
     * Those of the shared that are also within the radius along the first axes, if there are any.
     */
    public int first() {
      return counts[1];
    }

    /**
     * Those of the shared that are also within the radius along the second axes, if there are any.
     */
    public int second() {
      return counts[2];
    }
  }
}
