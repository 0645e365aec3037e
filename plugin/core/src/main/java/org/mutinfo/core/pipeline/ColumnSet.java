package org.mutinfo.core.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;

/**
 * Several columns of values.
 *
 * @param names in the order in which they are read; null for all
 * @param sifted whether those that turn out to be groups, clocks, counters or labels of single rows
 *     are left out, as they are from all
 * @param together whether a computation gets them all at once, rather than each as a series
 * @param categories null if only numbers are read. Otherwise text and booleans are read as
 *     categories, and so are the columns of numbers that are listed here
 */
public record ColumnSet(
    @Nullable List<String> names,
    boolean sifted,
    boolean together,
    @Nullable List<String> categories) {
  /** Copies the lists, and refuses an empty choice. */
  public ColumnSet {
    names = names == null ? null : names.stream().distinct().toList();
    sifted = sifted || names == null;
    categories = categories == null ? null : List.copyOf(categories);
    if (names != null && names.isEmpty()) {
      throw new InputException("No value column is included. Choose at least one.");
    }
  }

  /** Each of these columns, or of all for null, is a series of its own. */
  public static ColumnSet each(@Nullable List<String> names) {
    return new ColumnSet(names, false, false, null);
  }

  /** These columns, or all for null, come to a computation at once. */
  public static ColumnSet together(@Nullable List<String> names) {
    return new ColumnSet(names, false, true, null);
  }

  /** The same, but text and booleans are categories, as are these columns of numbers. */
  public ColumnSet withCategories(List<String> numbers) {
    return new ColumnSet(names, sifted, together, numbers);
  }

  /** The same without groups, clocks and counters, for a list that nobody has picked one by one. */
  public ColumnSet sift() {
    return new ColumnSet(names, true, together, categories);
  }
}
