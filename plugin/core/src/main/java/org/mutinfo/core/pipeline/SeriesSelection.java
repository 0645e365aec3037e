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
 */
public record SeriesSelection(
    @Nullable String column,
    @Nullable String with,
    @Nullable List<String> groups,
    @Nullable ColumnSet columns,
    Preparation preparation) {
  /** One column, with everything looked up. */
  public static final SeriesSelection AUTOMATIC = new SeriesSelection(null, null, null);

  /** Copies the list. */
  public SeriesSelection {
    groups = groups == null ? null : List.copyOf(groups);
    if (column != null && columns != null) {
      throw new InputException("Choose either one value column or several, not both.");
    }
  }

  /** One column or a pair, as they stand in the table. */
  public SeriesSelection(
      @Nullable String column, @Nullable String with, @Nullable List<String> groups) {
    this(column, with, groups, null, Preparation.NONE);
  }

  /** The same with these columns in place of the value column. */
  public SeriesSelection withColumns(ColumnSet set) {
    return new SeriesSelection(null, with, groups, set, preparation);
  }

  /** The same with these group columns. */
  public SeriesSelection withGroups(@Nullable List<String> names) {
    return new SeriesSelection(column, with, names, columns, preparation);
  }

  /** The same with this preparation. */
  public SeriesSelection prepared(Preparation how) {
    return new SeriesSelection(column, with, groups, columns, how);
  }
}
