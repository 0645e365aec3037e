package org.mutinfo.core.table;

import org.jspecify.annotations.Nullable;

/** One row during a scan. The row is valid only until the next; its cells stay valid. */
@FunctionalInterface
public interface Row {
  /** The cell, as its {@link Column.Type} says, or null if it is missing. */
  @Nullable Object get(int column);

  /** The name by which the host knows this row, or null where rows have none. */
  default @Nullable String id() {
    return null;
  }

  /** A numeric cell's value, or NaN if it is missing. */
  default double number(int column) {
    return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
