package org.mutinfo.core.estimator;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * One series, or two of equal length, in time order. NaN and infinities are gaps. A sample keeps
 * what it has sorted, so several estimators share that work. The arrays are not copied: leave them
 * unchanged while the sample is in use.
 */
public final class Sample {
  private static final List<String> STREAMS = List.of("first", "second");

  private final List<double[]> values;
  private final List<String> names;
  private final int seed;
  private final List<Boolean> categories;
  private @Nullable List<Series> columns;

  private Sample(List<double[]> values, List<String> names, int seed) {
    this(values, names, seed, List.of(false, false));
  }

  private Sample(List<double[]> values, List<String> names, int seed, List<Boolean> categories) {
    int length = values.get(0).length;
    Limits.within("The length of a series", length, 0, Limits.LENGTH);
    int other = values.get(values.size() - 1).length;
    if (other != length) {
      throw new InputException(
          "The two series differ in length: " + length + " and " + other + " values.");
    }
    this.values = values;
    this.names = List.copyOf(names);
    this.seed = seed;
    this.categories = categories;
  }

  /** One series. The pairs at lag τ are (x[t], x[t − τ]). */
  public static Sample of(double[] x) {
    return new Sample(List.of(x), List.of(), RandomStream.DEFAULT_SEED);
  }

  /** Two series. The pairs at lag τ are (x[t], y[t − τ]), so at a positive lag y leads. */
  public static Sample of(double[] x, double[] y) {
    return new Sample(List.of(x, y), List.of(), RandomStream.DEFAULT_SEED);
  }

  /** One or two prepared columns, which any number of samples may share. */
  public static Sample ofPrepared(List<Series> columns) {
    Limits.within("The number of columns in a sample", columns.size(), 1, 2);
    Sample sample =
        new Sample(
            columns.stream().map(Series::values).toList(), List.of(), RandomStream.DEFAULT_SEED);
    sample.columns = List.copyOf(columns);
    return sample;
  }

  /** The same data with another seed for breaking ties. Without ties the seed plays no part. */
  public Sample withSeed(int newSeed) {
    return new Sample(values, names, newSeed, categories);
  }

  /** The same data with its columns' names, which only warnings use. */
  public Sample named(List<String> columnNames) {
    return new Sample(values, columnNames, seed, categories);
  }

  /**
   * The same data, where the values of the first or the second series only tell classes apart.
   * {@link Auto} and {@link Knn} take such categories.
   */
  public Sample withCategories(boolean first, boolean second) {
    return new Sample(values, names, seed, List.of(first, second));
  }

  /** The number of rows, gaps included. */
  public int length() {
    return values.get(0).length;
  }

  /** Whether there is a second series. */
  public boolean hasTwoColumns() {
    return values.size() == 2;
  }

  /**
   * Warns of gaps. Call it once, however many estimators follow. Repeated values get a warning only
   * where they put an estimate off, from {@link Estimator#review}.
   */
  public void warnOfGapsAndTies(Run run) {
    for (Series column : columns(run)) {
      column
          .about(run)
          .warn(
              Warnings.Gravity.NOTE,
              "{column} has missing, NaN or infinite values ({}), so the pairs that hold them are left out; the column pairs shows how many remain.",
              length() - column.count());
    }
  }

  /** The one or two columns, prepared. */
  public synchronized List<Series> columns(Run run) {
    if (columns == null) {
      List<Series> prepared = new ArrayList<>();
      for (int c = 0; c < values.size(); c++) {
        String name = c < names.size() ? names.get(c) : null;
        prepared.add(
            new Series(
                values.get(c),
                new Series.Identity(name, seed, STREAMS.get(c), categories.get(c)),
                run));
      }
      columns = List.copyOf(prepared);
    }
    return columns;
  }
}
