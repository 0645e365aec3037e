package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mutinfo.core.Run;

/**
 * The estimator of Ross (2014) for a class beside a number. Classes of one row are dropped, which
 * leaves N rows. Row i, in a class of N_i, has n_i other rows strictly closer than the k_i-th of
 * its own class is: I = ψ(N) + ⟨ψ(k_i) − ψ(N_i) − ψ(n_i + 1)⟩.
 */
final class CategoryNeighbours {
  private final double[] ascending;

  /** The pair that each of the ascending numbers belongs to, counted in time order. */
  private final int[] pairOfRank;

  /** Takes the numbers of some pairs, which lie {@code back} rows before the pairs' rows. */
  CategoryNeighbours(Ranking numbers, Pairs pairs, int back) {
    int[] rows = pairs.rows();
    int[] pairOfRow = new int[pairs.to];
    for (int i = 0; i < rows.length; i++) {
      pairOfRow[rows[i]] = i;
    }
    ascending = new double[rows.length];
    pairOfRank = new int[rows.length];
    for (int r = 0, next = 0; next < rows.length; r++) {
      if (pairs.has(numbers.rows[r] + back)) {
        ascending[next] = numbers.z[r];
        pairOfRank[next++] = pairOfRow[numbers.rows[r] + back];
      }
    }
  }

  /** The numbers, pair by pair. */
  double[] inTimeOrder() {
    return new Ranking(pairOfRank, ascending).inTimeOrder(ascending.length);
  }

  /**
   * The estimate for these classes of the pairs; NaN if no class has two rows.
   *
   * @param neighbours k for a class of a given size, of which at most N_i − 1 are taken
   */
  double information(int[] classes, IntUnaryOperator neighbours, double[] psi, Run run) {
    int[] sizes = CategoryCounts.sizes(classes);
    int n = Arrays.stream(sizes).filter(size -> size > 1).sum();
    double[] z = new double[n];
    int[] kept = new int[n];
    for (int r = 0, next = 0; next < n; r++) {
      if (sizes[classes[pairOfRank[r]]] > 1) {
        z[next] = ascending[r];
        kept[next++] = classes[pairOfRank[r]];
      }
    }
    sizes = CategoryCounts.sizes(kept);
    int[] members = CategoryCounts.byClass(kept, sizes);
    double[] terms = new double[n];
    for (int c = 0, from = 0; c < sizes.length; from += sizes[c++]) {
      int to = from + sizes[c];
      int k = Math.min(neighbours.applyAsInt(sizes[c]), sizes[c] - 1);
      // A member and its k nearest are the k + 1 members from first on.
      for (int j = from, first = from; j < to; j++) {
        run.checkCancelledAt(j);
        int i = members[j];
        while (first + k + 1 < to
            && (first + k < j || z[members[first + k + 1]] - z[i] < z[i] - z[members[first]])) {
          first++;
        }
        double reach = Math.max(z[i] - z[members[first]], z[members[first + k]] - z[i]);
        int closer =
            closer(z, i, first > from ? members[first - 1] : -1, reach)
                + closer(z, i, first + k + 1 < to ? members[first + k + 1] : n, reach);
        terms[i] = psi[k] - psi[sizes[c]] - psi[closer + 1];
      }
    }
    return psi[n] + Arrays.stream(terms).sum() / n;
  }

  /** The values between ranks i and {@code beyond} that lie strictly within reach of the i-th. */
  private static int closer(double[] z, int i, int beyond, double reach) {
    int within = i;
    int outside = beyond;
    while (Math.abs(outside - within) > 1) {
      int middle = (within + outside) >> 1;
      if (Math.abs(z[middle] - z[i]) < reach) {
        within = middle;
      } else {
        outside = middle;
      }
    }
    return Math.abs(within - i);
  }
}
