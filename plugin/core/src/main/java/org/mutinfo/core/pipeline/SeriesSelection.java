package org.mutinfo.core.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;

/**
 * Where the series are in a table. What is automatic is looked up in each table anew, so a column
 * that is added upstream later cannot join two series.
 *
 * @param column the values; null for {@code x}, else the first column of measurements
 * @param with a second column, which leads at positive lags; null for none
 * @param groups the columns that tell series apart; null for those of {@code system}, {@code
 *     length}, {@code noise} and {@code realization} that do so in this table
 * @param columns several columns in place of {@code column}; null for one
 * @param preparation what happens to the series before a computation sees them
 * @param categories null if the columns that are named must hold numbers. Otherwise those of text
 *     are read as categories, and so are the columns of numbers that are listed here
 */
public record SeriesSelection(
    @Nullable String column,
    @Nullable String with,
    @Nullable List<String> groups,
    @Nullable ColumnSet columns,
    Preparation preparation,
    @Nullable List<String> categories) {
  /** One column, with everything looked up. */
  public static final SeriesSelection AUTOMATIC = new SeriesSelection(null, null, null);

  /** Copies the list. */
  public SeriesSelection {
    groups = groups == null ? null : List.copyOf(groups);
    categories = categories == null ? null : List.copyOf(categories);
    if (column != null && columns != null) {
      throw new InputException("Choose either one value column or several, not both.");
    }
  }

  /** A selection whose named columns hold numbers, unless its set of columns says otherwise. */
  public SeriesSelection(
      @Nullable String column,
      @Nullable String with,
      @Nullable List<String> groups,
      @Nullable ColumnSet columns,
      Preparation preparation) {
    this(column, with, groups, columns, preparation, null);
  }

  /** One column or a pair, as they stand in the table. */
  public SeriesSelection(
      @Nullable String column, @Nullable String with, @Nullable List<String> groups) {
    this(column, with, groups, null, Preparation.NONE);
  }

  /** The same with these columns in place of the value column. */
  public SeriesSelection withColumns(ColumnSet set) {
    return new SeriesSelection(null, with, groups, set, preparation, categories);
  }

  /** The same with these group columns. */
  public SeriesSelection withGroups(@Nullable List<String> names) {
    return new SeriesSelection(column, with, names, columns, preparation, categories);
  }

  /** The same with this preparation. */
  public SeriesSelection prepared(Preparation how) {
    return new SeriesSelection(column, with, groups, columns, how, categories);
  }

  /** The same, where named columns of text are categories, as are these columns of numbers. */
  public SeriesSelection withCategories(List<String> numbers) {
    return new SeriesSelection(column, with, groups, columns, preparation, numbers);
  }

  /** The {@link #categories}, or those of the set of columns if it reads any. */
  public @Nullable List<String> readCategories() {
    return columns != null && columns.categories() != null ? columns.categories() : categories;
  }
}
