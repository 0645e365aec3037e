package org.mutinfo.core.estimator;

import java.util.List;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Worksheet.Both;
import org.mutinfo.core.numeric.counting.Counts;

/**
 * Cuts the square of ranks into quadrants, and those again, for as long as a rule says so. I = Σ
 * over the leaves of (c/m)·ln(c·m / (width·height)), where a leaf holds c of the m pairs.
 */
final class Partition {
  /** Decides on a cell. */
  @FunctionalInterface
  interface Rule {
    boolean splits(Partition cell);
  }

  /** Each point as x-rank in the high half and y-rank in the low; levels alternate between two. */
  private final long[][] points;

  private final Rule rule;
  private final Run run;

  // The cell that the rule is being asked about. Its ranks start at 0.
  private int depth;
  private int from;
  private int to;
  private int left;
  private int width;
  private int bottom;
  private int height;
  private long squares;

  private Partition(int[] yRanks, Rule rule, Run run) {
    this.rule = rule;
    this.run = run;
    points = new long[2][yRanks.length];
    for (int i = 0; i < yRanks.length; i++) {
      points[0][i] = (long) i << 32 | yRanks[i];
    }
  }

  /** Fills a worksheet that has one setting for each rule. */
  static void fill(Worksheet sheet, List<Rule> rules, Run run) {
    Both<Ranking> ranks = sheet.perColumn(series -> series.ranking(Series.Form.SHUFFLED, run));
    sheet.forEachLag(
        run,
        24,
        (lag, pairs, turn) -> {
          int[] yRanks = pairs.yRanks(ranks.x(), ranks.y(), turn);
          for (int s = 0; s < rules.size(); s++) {
            sheet.put(s, lag, information(yRanks, rules.get(s), turn));
          }
        });
  }

  /** I of the points with these y-ranks, in the order of their x-ranks. */
  static double information(int[] yRanks, Rule rule, Run run) {
    int m = yRanks.length;
    return new Partition(yRanks, rule, run).sum(0, 0, m, 0, m, 0, m) / m + Counts.log(m);
  }

  boolean isWholeSquare() {
    return depth == 0;
  }

  /** The number of points in the cell, c. */
  int count() {
    return to - from;
  }

  /** The number of ranks along the cell's shorter side. */
  int shorterSide() {
    return Math.min(width, height);
  }

  /** Σ (c_q − c/4)² over the quadrants. */
  double scatterOfQuadrants() {
    return (double) (4 * squares - (long) count() * count()) / 4;
  }

  /** Σ (c_q − c/16)² over the quadrants of the quadrants. */
  double scatterOfSixteenths() {
    int[] counts = new int[16];
    for (int i = from; i < to; i++) {
      long point = points[depth & 1][i];
      counts[
          4 * quarter((int) (point >> 32) - left, width) + quarter((int) point - bottom, height)]++;
    }
    long sum = 0;
    for (long c : counts) {
      sum += c * c;
    }
    return (double) (16 * sum - (long) count() * count()) / 16;
  }

  /** The lower part of a side: with ranks from 1, the cut comes after ⌊(low + high) / 2⌋. */
  private static int half(int side) {
    return (side + 1) >> 1;
  }

  private static int quarter(int offset, int side) {
    int middle = half(side);
    return atLeast(offset, half(middle))
        + atLeast(offset, middle)
        + atLeast(offset, middle + half(side - middle));
  }

  /** 1 or 0, without a branch. */
  private static int atLeast(int value, int bound) {
    return (bound - 1 - value) >>> 31;
  }

  /** Σ c·ln(c / (width·height)) over the leaves of a cell, whose points ascend in x. */
  private double sum(int level, int start, int end, int x, int w, int y, int h) {
    int c = end - start;
    if (c > 1) {
      if (c > 4096) {
        run.checkCancelled();
      }
      long[] own = points[level & 1];
      int xCut = x + half(w);
      int yCut = y + half(h);
      int right = 0;
      int upper = 0;
      int upperRight = 0;
      for (int i = start; i < end; i++) {
        int isRight = atLeast((int) (own[i] >> 32), xCut);
        int isUpper = atLeast((int) own[i], yCut);
        right += isRight;
        upper += isUpper;
        upperRight += isRight & isUpper;
      }
      int upperLeft = upper - upperRight;
      int lowerRight = right - upperRight;
      int lowerLeft = c - right - upperLeft;
      depth = level;
      from = start;
      to = end;
      left = x;
      width = w;
      bottom = y;
      height = h;
      squares = square(lowerLeft) + square(upperLeft) + square(lowerRight) + square(upperRight);
      if (rule.splits(this)) {
        int middle = end - right;
        int next = level + 1;
        separate(own, points[next & 1], start, start + lowerLeft, middle, yCut);
        separate(own, points[next & 1], middle, middle + lowerRight, end, yCut);
        int w0 = half(w);
        int h0 = half(h);
        // Opposite corners are added first, so that swapping the axes changes no bit.
        return (sum(next, start, start + lowerLeft, x, w0, y, h0)
                + sum(next, middle + lowerRight, end, xCut, w - w0, yCut, h - h0))
            + (sum(next, start + lowerLeft, middle, x, w0, yCut, h - h0)
                + sum(next, middle, middle + lowerRight, xCut, w - w0, y, h0));
      }
    }
    return c * (Counts.log(c) - (Counts.log(w) + Counts.log(h)));
  }

  private static long square(long count) {
    return count * count;
  }

  /** Copies a run of points, in order: those below the cut first, the others from {@code split}. */
  private static void separate(long[] source, long[] target, int from, int split, int to, int cut) {
    int lower = from;
    int upper = split;
    for (int i = from; i < to; i++) {
      int isUpper = atLeast((int) source[i], cut);
      target[lower + ((upper - lower) & -isUpper)] = source[i];
      upper += isUpper;
      lower += 1 - isUpper;
    }
  }
}
