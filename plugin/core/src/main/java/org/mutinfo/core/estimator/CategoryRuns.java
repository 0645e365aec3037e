package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/**
 * A sequence of classes as runs of equal ones. Where classes persist, the runs and not the rows are
 * the independent draws, and chance alone gives much more information than it does to single rows.
 */
final class CategoryRuns {
  /** Memory counts from so many standard errors on. */
  private static final double CLEAR = 4;

  /** With fewer blocks, more of a dependence on a cycle would survive their shuffling. */
  private static final int FEWEST_BLOCKS = 12;

  private static final int SHUFFLES = 12;

  private final int[] classes;
  private final int[] sizes;

  /** Where each run starts, and then the end. */
  private final int[] starts;

  CategoryRuns(int[] classes) {
    this.classes = classes;
    sizes = CategoryCounts.sizes(classes);
    starts =
        IntStream.rangeClosed(0, classes.length)
            .filter(i -> i == 0 || i == classes.length || classes[i] != classes[i - 1])
            .toArray();
  }

  /** Whether classes persist. One run for each is no memory: the table is sorted by them. */
  boolean persist() {
    int runs = starts.length - 1;
    double n = classes.length;
    double byChance = Arrays.stream(sizes).mapToLong(size -> size * (size - 1L)).sum() / n;
    return runs > Arrays.stream(sizes).filter(size -> size > 0).count()
        && n - runs > byChance + CLEAR * Math.sqrt(byChance * (1 - byChance / n) + 0.25);
  }

  /** The same for numbers, by the correlation of neighbours. Jitter may disorder equal values. */
  static boolean persist(double[] scores) {
    double mean = Arrays.stream(scores).average().orElseThrow();
    double squares = 0;
    double products = 0;
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < scores.length; i++) {
      squares += (scores[i] - mean) * (scores[i] - mean);
      products += (scores[i] - mean) * (scores[i - 1] - mean);
      rises |= scores[i] > scores[i - 1] + 1e-8;
      falls |= scores[i] < scores[i - 1] - 1e-8;
    }
    return rises && falls && products > CLEAR * squares / Math.sqrt(scores.length);
  }

  /** The mean of an estimate over some shuffles of long blocks, which are cut between runs. */
  double chance(ToDoubleFunction<int[]> estimate, Run run) {
    int runs = starts.length - 1;
    int blocks = Math.min(runs, Math.max(FEWEST_BLOCKS, (int) Math.sqrt(runs)));
    // The same draws serve every column, so that it does not matter which of two comes first.
    RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, "blocks of runs");
    int[] order = IntStream.range(0, blocks).toArray();
    int[] moved = new int[classes.length];
    double sum = 0;
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      run.checkCancelled();
      random.shuffle(order, 0, blocks);
      int filled = 0;
      for (int block : order) {
        int from = starts[(int) ((long) block * runs / blocks)];
        int length = starts[(int) ((block + 1L) * runs / blocks)] - from;
        System.arraycopy(classes, from, moved, filled, length);
        filled += length;
      }
      sum += estimate.applyAsDouble(moved);
    }
    return sum / SHUFFLES;
  }
}
