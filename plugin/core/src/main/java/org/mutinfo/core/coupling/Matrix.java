package org.mutinfo.core.coupling;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.surrogate.Significance;

/**
 * The mutual information of all pairs of some columns, or of one target with each of the others.
 * Start from {@link #DEFAULT}.
 *
 * @param estimator the method, with one setting
 * @param lags in rows. For all pairs each counts in both directions. With a target they count as
 *     given, and at a positive one the other column is the earlier
 * @param surrogates how many test each pair; 0 for no test
 * @param seed picks the surrogates
 * @param timed whether the rows are known to be in time order. Otherwise a column that only rises
 *     or falls may be taken for one by which independent rows were sorted
 */
public record Matrix(
    Estimator estimator, List<Integer> lags, int surrogates, int seed, boolean timed) {
  /** The estimator {@code auto} at lag 0, without a test. */
  public static final Matrix DEFAULT =
      new Matrix(new Auto(), List.of(0), 0, RandomStream.DEFAULT_SEED);

  private static final int BYTES_PER_PAIR = 160;

  /** Refuses what gives no one value for each pair. */
  public Matrix {
    lags = List.copyOf(lags);
    estimator.checkLags(lags, true);
    Limits.within("The number of surrogates", surrogates, 0, Significance.MOST_SURROGATES);
    if (estimator.settings().size() > 1) {
      throw new InputException(
          "A matrix has one value for each pair, so give "
              + estimator.name()
              + " one setting, not "
              + estimator.settings().size()
              + ".");
    }
  }

  /** A matrix for rows that may be in any order. */
  public Matrix(Estimator estimator, List<Integer> lags, int surrogates, int seed) {
    this(estimator, lags, surrogates, seed, false);
  }

  /** The same for rows that are known to be in time order. */
  public Matrix inTimeOrder() {
    return new Matrix(estimator, lags, surrogates, seed, true);
  }

  /** The same at these lags. */
  public Matrix withLags(List<Integer> others) {
    return new Matrix(estimator, others, surrogates, seed, timed);
  }

  /** The same with a test by so many surrogates. */
  public Matrix withSurrogates(int count) {
    return new Matrix(estimator, lags, count, seed, timed);
  }

  /**
   * Every pair at its best lag, the strongest first.
   *
   * @param columns equally long, and with distinct names
   * @param target the name of one of them; null for all pairs
   */
  public List<Coupling> couplings(List<Series> columns, @Nullable String target, Run run) {
    return couplings(columns.size(), () -> columns, target, 0, Ledger.NONE, run);
  }

  /**
   * The same with the pairs from a ledger; none unless that is whole.
   *
   * @param width the number of columns, which are prepared only if the ledger needs them
   * @param number of this matrix, among those of a table
   */
  List<Coupling> couplings(
      int width,
      Supplier<List<Series>> columns,
      @Nullable String target,
      long number,
      Ledger ledger,
      Run run) {
    long count = Math.max(0, target == null ? width * (width - 1L) / 2 : width - 1);
    long bytes = count * (BYTES_PER_PAIR + (long) Float.BYTES * surrogates);
    if (count > Integer.MAX_VALUE
        || (ledger.isWhole() && bytes > Runtime.getRuntime().maxMemory() / 2)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%,d pairs with %,d surrogates need about %,d MB, too much for the Java heap (-Xmx). Choose fewer columns or surrogates, or a target.",
              count,
              surrogates,
              bytes >> 20));
    }
    return Finding.merge(
        ledger.collect(
            number * count,
            (int) count,
            () -> new MatrixPairs(this, columns.get(), target, run.part(0.02)),
            run.part(0.98)),
        run);
  }
}
