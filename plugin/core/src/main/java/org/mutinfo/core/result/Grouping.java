package org.mutinfo.core.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * Splits a result table by some of its keys and by the unit, so that nats and bits never merge, and
 * lays out the output: the keys, a step's own columns, the unit.
 */
public final class Grouping {
  private final Schema input;
  private final int[] columns;
  private final int keyCount;

  /** Groups by these keys and by the table's unit, if it has one. */
  public Grouping(Schema input, int[] keys) {
    this(input, keys, input.indexOf(Columns.UNIT.name()));
  }

  /** As above, with the position of the unit, or -1 to do without. */
  Grouping(Schema input, int[] keys, int unit) {
    this.input = input;
    keyCount = keys.length;
    columns = unit < 0 ? keys : IntStream.concat(Arrays.stream(keys), IntStream.of(unit)).toArray();
  }

  /** The columns of the rows that {@link #row} makes. */
  public Schema schema(List<Column> own) {
    List<Column> all = Arrays.stream(columns).mapToObj(input::column).toList();
    return Schema.joined(
        all.subList(0, keyCount),
        Stream.concat(own.stream(), all.stream().skip(keyCount)).toList());
  }

  /** Shows each row to its group's state, and returns the groups in order of first appearance. */
  public <S> Map<Key, S> collect(Table table, Run run, Supplier<S> start, BiConsumer<S, Row> add) {
    return collect(table, run, UnaryOperator.identity(), start, add);
  }

  /** The same, with the keys read from another view of each row. */
  <S> Map<Key, S> collect(
      Table table, Run run, UnaryOperator<Row> view, Supplier<S> start, BiConsumer<S, Row> add) {
    Map<Key, S> groups = new LinkedHashMap<>();
    // A host makes new objects for each row's cells; the keys that are kept share one of each.
    Map<Object, Object> shared = new HashMap<>();
    table.scan(
        run,
        row -> {
          Row keys = view.apply(row);
          S state = groups.get(Key.of(keys, columns));
          if (state == null) {
            Limits.within("The number of groups", groups.size() + 1L, 1, Limits.GROUPS);
            state = start.get();
            groups.put(Key.of(c -> share(keys.get(c), shared), columns), state);
          }
          add.accept(state, row);
        });
    if (groups.isEmpty()) {
      run.warn(Warnings.Gravity.INPUT, "The input table has no rows.");
    }
    return groups;
  }

  private static @Nullable Object share(@Nullable Object cell, Map<Object, Object> shared) {
    return cell == null ? null : shared.computeIfAbsent(cell, first -> first);
  }

  /** An output row. */
  public @Nullable Object[] row(Key key, @Nullable Object... own) {
    @Nullable Object[] row = new Object[columns.length + own.length];
    for (int i = 0; i < columns.length; i++) {
      row[i < keyCount ? i : i + own.length] = key.get(i);
    }
    System.arraycopy(own, 0, row, keyCount, own.length);
    return row;
  }

  /** A group in words. */
  public String describe(Key key) {
    return key.describe(input, columns);
  }

  /** The refusal of two rows that say the same thing, such as {@code lag 3}, about one group. */
  public InputException repeated(Key key, String what) {
    return new InputException(
        "In "
            + describe(key)
            + ", "
            + what
            + " comes twice, so two results would merge. Remove one, or add a text column that tells them apart.");
  }
}
