package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;

/**
 * A {@link SeriesSelection} looked up in a table's columns, before any row is seen. That fixes the
 * columns of the output. What only the rows can show is left to {@link Settled}. Positions start at
 * 0, and -1 means none.
 */
public final class SeriesColumns {
  /** The names of the automatic group columns, in the order in which they are written. */
  public static final List<String> AUTOMATIC_GROUPS =
      Stream.of(Columns.SYSTEM, Columns.LENGTH, Columns.NOISE, Columns.REALIZATION)
          .map(Column::name)
          .toList();

  final SeriesSelection selection;
  final Schema schema;

  /** The chosen columns, or all that could be guessed, the likeliest first. */
  final int[] values;

  final int value;
  final int second;

  /** The columns that may tell series apart. An automatic one may turn out not to. */
  final int[] groups;

  final boolean automatic;

  /** Looks the selection up, or refuses it with the cause. */
  public SeriesColumns(SeriesSelection selection, Schema schema) {
    this.selection = selection;
    this.schema = schema;
    List<String> named = selection.groups();
    automatic = named == null;
    int[] candidates =
        named == null
            ? standardGroups(schema)
            : named.stream().distinct().mapToInt(schema::require).toArray();
    String with = selection.with();
    second = with == null ? -1 : seriesColumn(with);
    int time =
        selection.preparation().placesRows()
            ? schema.require(Objects.requireNonNull(selection.preparation().time()))
            : -1;
    IntPredicate taken = c -> c == second || c == time || contains(candidates, c);
    ColumnSet set = selection.columns();
    String column = selection.column();
    if (set != null) {
      values =
          listed(
              set,
              c -> taken.test(c) && (!automatic || c == second || c == time || isRealization(c)));
    } else {
      values = column == null ? guesses(taken) : new int[] {seriesColumn(column)};
    }
    value = values[0];
    groups = Arrays.stream(candidates).filter(c -> !automatic || !holdsValues(c)).toArray();
    check(time);
  }

  private int[] listed(ColumnSet set, IntPredicate taken) {
    List<String> names = set.names();
    IntPredicate readable = c -> set.categories() != null || schema.column(c).type().holdsSeries();
    IntStream listed =
        names == null
            ? IntStream.range(0, schema.size()).filter(readable)
            : names.stream().mapToInt(this::seriesColumn);
    int[] kept = listed.filter(c -> c != second && !(set.sifted() && taken.test(c))).toArray();
    if (set.sifted() && Arrays.stream(kept).anyMatch(c -> isVector(c))) {
      // Beside vectors, single cells describe their rows.
      kept = Arrays.stream(kept).filter(this::isVector).toArray();
    }
    if (kept.length == 0) {
      throw new InputException(
          "No column of values is left, apart from the group, time and second columns. Include one.");
    }
    return kept;
  }

  /** The column x, or else every column that could hold the values. */
  private int[] guesses(IntPredicate taken) {
    int[] numbers =
        IntStream.range(0, schema.size())
            .filter(c -> schema.column(c).type().holdsSeries())
            .toArray();
    int[] free =
        Arrays.stream(numbers)
            .filter(c -> !taken.test(c) && !hasGroupName(schema.column(c)))
            .toArray();
    int[] unnamed =
        Arrays.stream(free).filter(c -> !Timeline.isNamed(schema.column(c).name())).toArray();
    int x = schema.indexOf(Columns.X.name());
    if (unnamed.length > 0) {
      return contains(unnamed, x) ? new int[] {x} : unnamed;
    }
    // A sound level named noise, or a temperature named t, may be all that there is.
    int[] rest =
        IntStream.concat(
                Arrays.stream(numbers)
                    .filter(c -> automatic && c != second && hasGroupName(schema.column(c))),
                Arrays.stream(free))
            .toArray();
    if (rest.length == 0 || schema.indexOf(Columns.REALIZATION.name()) >= 0) {
      throw new InputException(
          "The table has no column of numbers or vectors, apart from group and time columns."
              + " Choose the value column.");
    }
    return rest;
  }

  private void check(int time) {
    if (value == second) {
      throw new InputException(
          "The second column is the value column, " + name(value) + ". Leave it out.");
    }
    for (int other : IntStream.concat(Arrays.stream(values), IntStream.of(second)).toArray()) {
      if (holdsValues(other) && isVector(other) != isVector(value)) {
        throw new InputException(
            name(value) + " and " + name(other) + " must both hold numbers or both hold vectors.");
      }
    }
    for (int group : groups) {
      if (holdsValues(group) || isVector(group)) {
        throw new InputException(name(group) + " holds a series and cannot be a group column.");
      }
    }
    if (time >= 0 && (isVector() || isVector(time))) {
      throw new InputException(
          "A time column needs one value in each row, not vectors. Leave it out.");
    }
    if (time >= 0 && (holdsValues(time) || isGroup(time))) {
      throw new InputException(
          name(time) + " cannot be the time and also a value or group column.");
    }
  }

  /** The standard group columns, with those that an earlier step had to rename. */
  static int[] standardGroups(Schema schema) {
    return AUTOMATIC_GROUPS.stream()
        .flatMapToInt(
            standard ->
                IntStream.range(0, schema.size())
                    .filter(c -> schema.column(c).type() != Column.Type.VECTOR)
                    .filter(
                        c -> schema.column(c).name().replace(Schema.RENAMED, "").equals(standard)))
        .toArray();
  }

  static boolean hasGroupName(Column column) {
    return AUTOMATIC_GROUPS.contains(column.name().replace(Schema.RENAMED, ""));
  }

  boolean isRealization(int column) {
    return schema
        .column(column)
        .name()
        .replace(Schema.RENAMED, "")
        .equals(Columns.REALIZATION.name());
  }

  private int seriesColumn(String name) {
    int index = schema.require(name);
    if (!schema.column(index).type().holdsSeries() && selection.readCategories() == null) {
      throw new InputException(
          "The column " + NumberList.quote(name) + " holds neither numbers nor vectors.");
    }
    return index;
  }

  /** The column of values, as far as it can be told without rows. */
  public Column valueColumn() {
    return schema.column(value);
  }

  /** The names of a set of columns. Of a sifted one, the rows may rule out some more. */
  public List<String> names() {
    return Arrays.stream(values).mapToObj(c -> schema.column(c).name()).toList();
  }

  /** Whether a second column is chosen. */
  public boolean hasSecond() {
    return second >= 0;
  }

  /** The columns of each series' key: the group columns, or a number for each ungrouped vector. */
  public List<Column> keyColumns() {
    return numbersRows()
        ? List.of(Columns.REALIZATION)
        : Arrays.stream(groups).mapToObj(schema::column).toList();
  }

  /** The columns of a step's output: the keys, its own, and those that {@link Place} appends. */
  public Schema output(List<Column> own) {
    return output(keyColumns(), own);
  }

  /** As above, for a step that keeps only some of the keys. */
  public Schema output(List<Column> keys, List<Column> own) {
    return Schema.joined(
        keys, Stream.concat(own.stream(), Place.columns(this, own).stream()).toList());
  }

  /** Says that the value column is a guess, which would move to another if the table changed. */
  public List<String> cautions() {
    if (!isGuessed() || valueColumn().name().equals(Columns.X.name())) {
      return List.of();
    }
    String guess =
        values.length == 1 ? name(value) : "the first measurement from " + name(value) + " on";
    return List.of(
        "No value column is chosen, so "
            + guess
            + " is used; choose one to keep to it when the table changes.");
  }

  boolean isGuessed() {
    return selection.column() == null && selection.columns() == null;
  }

  boolean isSifted() {
    return selection.columns() != null && selection.columns().sifted();
  }

  boolean isVector() {
    return isVector(value);
  }

  private boolean isVector(int column) {
    return schema.column(column).type() == Column.Type.VECTOR;
  }

  boolean numbersRows() {
    return isVector() && groups.length == 0;
  }

  boolean isGroup(int column) {
    return contains(groups, column);
  }

  /** Whether a column is sure to hold values. */
  boolean holdsValues(int column) {
    if (column < 0 || column == second) {
      return column >= 0;
    }
    return isGuessed()
        ? column == value
        : contains(values, column) && (isVector(column) || !isSifted());
  }

  static boolean contains(int[] columns, int column) {
    return Arrays.stream(columns).anyMatch(c -> c == column);
  }

  String name(int column) {
    return NumberList.quote(schema.column(column).name());
  }
}
