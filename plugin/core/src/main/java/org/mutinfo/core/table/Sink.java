package org.mutinfo.core.table;

import org.jspecify.annotations.Nullable;

/** Receives output rows in order, on the thread that started the step. */
@FunctionalInterface
public interface Sink {
  /** Takes one row, and may keep the array. A missing cell is null. */
  void add(@Nullable Object... cells);

  /**
   * Takes a row that stands for one of the input's.
   *
   * @param id made from {@link Row#id}, and unique in the output; null if the input has none
   */
  default void addNamed(@Nullable String id, @Nullable Object[] cells) {
    add(cells);
  }

  /** The cell for a result that is NaN where there is none. */
  static @Nullable Double cell(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
