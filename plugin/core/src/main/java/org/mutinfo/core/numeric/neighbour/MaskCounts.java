package org.mutinfo.core.numeric.neighbour;

/**
 * The counts of {@link BoxCounts}, the point itself included, from one pass over the leaves near it
 * in a tree that is cut along the shared axes. One instance serves one thread.
 */
final class MaskCounts {
  private final KdTree tree;
  private final int[] bounds;
  private final Sieve sieve;

  /** By run of axes and then by listed leaf. */
  private long[][] possible = new long[3][0];

  private long[][] sure = new long[3][0];

  /** By run of axes and then by doubtful point: negative if it lies beyond the radius. */
  private long[][] beyond = new long[3][0];

  MaskCounts(KdTree tree, int[] bounds) {
    this.tree = tree;
    this.bounds = bounds;
    sieve = new Sieve(tree);
  }

  void count(int slot, double[] radii, int[] counts) {
    sieve.start(slot, Math.max(0, radii[0]), 0);
    if (possible[0].length < sieve.count) {
      possible = new long[3][sieve.leaves.length];
      sure = new long[3][sieve.leaves.length];
    }
    for (int i = 0; i < sieve.count; i++) {
      for (int run = 0; run < 3; run++) {
        possible[run][i] = -1;
        sure[run][i] = -1;
      }
    }
    for (int run = 0; run < 3; run++) {
      for (int axis = bounds[run]; axis < bounds[run + 1]; axis++) {
        sieve.bracket(axis, Math.max(0, radii[run]), possible[run], sure[run]);
      }
    }
    countSure(counts);
    countDoubtful(slot, radii, counts);
  }

  /** Counts the points that the masks settle, and unpacks the rest. */
  private void countSure(int[] counts) {
    int shared = 0;
    int first = 0;
    int second = 0;
    int kept = 0;
    int doubts = 0;
    for (int i = 0; i < sieve.count; i++) {
      long doubtful =
          possible[0][i]
              & (~sure[0][i] | (possible[1][i] & ~sure[1][i]) | (possible[2][i] & ~sure[2][i]));
      long settled = possible[0][i] & ~doubtful;
      shared += Long.bitCount(settled);
      first += Long.bitCount(settled & sure[1][i]);
      second += Long.bitCount(settled & sure[2][i]);
      doubts += Long.bitCount(doubtful);
      sieve.leaves[kept] = sieve.leaves[i];
      sieve.masks[kept] = doubtful;
      kept += Sieve.any(doubtful);
    }
    counts[0] = shared;
    counts[1] = first;
    counts[2] = second;
    sieve.unpack(doubts);
  }

  private void countDoubtful(int own, double[] radii, int[] counts) {
    int[] slots = sieve.slots;
    int found = sieve.found;
    if (beyond[0].length < found) {
      beyond = new long[3][slots.length];
    }
    for (int run = 0; run < 3; run++) {
      long[] signs = beyond[run];
      double radius = radii[run];
      for (int axis = bounds[run]; axis < bounds[run + 1]; axis++) {
        double[] values = tree.axes[axis];
        double middle = values[own];
        long kept = axis == bounds[run] ? 0 : -1;
        for (int j = 0; j < found; j++) {
          signs[j] =
              (signs[j] & kept)
                  | Double.doubleToRawLongBits(radius - Math.abs(values[slots[j]] - middle));
        }
      }
    }
    for (int j = 0; j < found; j++) {
      counts[0] += (int) (~beyond[0][j] >>> 63);
      counts[1] += (int) (~(beyond[0][j] | beyond[1][j]) >>> 63);
      counts[2] += (int) (~(beyond[0][j] | beyond[2][j]) >>> 63);
    }
  }
}
