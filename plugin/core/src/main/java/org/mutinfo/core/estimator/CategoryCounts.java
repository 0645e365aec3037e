package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.counting.Counts;

/**
 * The information between two sequences of classes, from their observed shares. All sums run over
 * the sizes of classes and cells, so no bit depends on how the classes are numbered, on the order
 * of the rows, or on which sequence comes first.
 */
final class CategoryCounts {
  /** Beside the likeliest count of a cell, counts this improbable change no digit. */
  private static final double NEGLIGIBLE = 1e-17;

  private CategoryCounts() {}

  /** The number of rows in each class. */
  static int[] sizes(int[] classes) {
    int[] sizes = new int[Arrays.stream(classes).max().orElse(0) + 1];
    for (int c : classes) {
      sizes[c]++;
    }
    return sizes;
  }

  /** The positions of the rows, class after class. */
  static int[] byClass(int[] classes, int[] sizes) {
    int[] next = new int[sizes.length];
    for (int c = 1; c < next.length; c++) {
      next[c] = next[c - 1] + sizes[c - 1];
    }
    int[] positions = new int[classes.length];
    for (int i = 0; i < classes.length; i++) {
      positions[next[classes[i]]++] = i;
    }
    return positions;
  }

  static double entropy(int[] classes) {
    return Counts.log(classes.length) - logSum(tally(sizes(classes))) / classes.length;
  }

  /** H(a) + H(b) − H(a, b). */
  static double information(int[] a, int[] b) {
    int[] sizes = sizes(a);
    int[] others = sizes(b);
    int[] rows = byClass(a, sizes);
    int[] ofA = tally(sizes);
    int[] cells = new int[ofA.length];
    int[] counts = new int[others.length];
    for (int c = 0, from = 0; c < sizes.length; from += sizes[c++]) {
      for (int i = from; i < from + sizes[c]; i++) {
        counts[b[rows[i]]]++;
      }
      for (int i = from; i < from + sizes[c]; i++) {
        cells[counts[b[rows[i]]]]++;
        counts[b[rows[i]]] = 0;
      }
    }
    return information(logSum(cells), ofA, tally(others), a.length);
  }

  private static double information(double cells, int[] a, int[] b, int n) {
    return Counts.log(n) + (cells - (logSum(a) + logSum(b))) / n;
  }

  /**
   * The mean of {@link #information} over all orders of one sequence: its bias without dependence.
   */
  static double chance(int[] a, int[] b, Run run) {
    int[][] tallies = {tally(sizes(a)), tally(sizes(b))};
    Arrays.sort(tallies, Arrays::compare);
    int[] across = occurring(tallies[1]);
    double cells = 0;
    for (int r : occurring(tallies[0])) {
      run.checkCancelled();
      for (int s : across) {
        cells += meanOfCell(r, s, a.length) * tallies[0][r] * tallies[1][s];
      }
    }
    return information(cells, tallies[0], tallies[1], a.length);
  }

  /** ⟨c·ln c⟩, where c is the hypergeometric overlap of r rows and s rows among n. */
  private static double meanOfCell(int r, int s, int n) {
    int mode = (int) ((r + 1L) * (s + 1L) / (n + 2L));
    double rest = (double) n - r - s;
    double total = 1;
    double sum = mode * Counts.log(mode);
    double weight = 1;
    for (int c = mode + 1; weight > NEGLIGIBLE; c++) {
      weight *= (r - c + 1.0) * (s - c + 1.0) / (c * (rest + c));
      total += weight;
      sum += weight * c * Counts.log(c);
    }
    weight = 1;
    for (int c = mode - 1; c >= 0 && weight > NEGLIGIBLE; c--) {
      weight *= (c + 1.0) * (rest + c + 1) / ((double) (r - c) * (s - c));
      total += weight;
      sum += weight * c * Counts.log(c);
    }
    return sum / total;
  }

  /** How many classes there are of each size. */
  private static int[] tally(int[] sizes) {
    int[] tally = sizes(sizes);
    tally[0] = 0;
    return tally;
  }

  private static int[] occurring(int[] tally) {
    return IntStream.range(1, tally.length).filter(size -> tally[size] > 0).toArray();
  }

  /** Σ c·ln c over the classes. */
  private static double logSum(int[] tally) {
    double sum = 0;
    for (int size = 2; size < tally.length; size++) {
      sum += tally[size] == 0 ? 0 : Counts.log(size) * size * tally[size];
    }
    return sum;
  }
}
