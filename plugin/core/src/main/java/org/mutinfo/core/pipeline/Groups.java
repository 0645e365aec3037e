package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Table;

/**
 * The series of a table, in order of first appearance, found in one scan that keeps no values. It
 * refuses rows that would silently merge two series.
 */
final class Groups {
  /** One series: its key and where its rows are. */
  static final class Group {
    final Key key;
    final int index;
    final long firstRow;
    final Clock clock = new Clock();
    long lastRow;
    int rows;

    private Group(Key key, int index, long firstRow) {
      this.key = key;
      this.index = index;
      this.firstRow = firstRow;
    }

    /** Whether its rows stand together, and this is one of them. */
    private boolean spans(long position) {
      return lastRow - firstRow + 1 == rows && position >= firstRow && position <= lastRow;
    }
  }

  private final Settled settled;
  private final SeriesColumns columns;
  private final Map<Key, Group> byKey = new HashMap<>();
  private final List<Group> inOrder = new ArrayList<>();
  private @Nullable Group latest;
  private long rowsSeen;

  private Groups(Settled settled) {
    this.settled = settled;
    columns = settled.columns;
  }

  /** Scans a table, and shows each row to {@code visitor} with its group. */
  static Groups find(Settled settled, Table table, Run run, BiConsumer<Group, Row> visitor) {
    Groups groups = new Groups(settled);
    table.scan(run, row -> visitor.accept(groups.admit(row), row));
    return groups;
  }

  /** As above, for a step whose output's columns depend on which one holds the values. */
  static Groups find(SeriesColumns columns, Table table, Run run, BiConsumer<Group, Row> visitor) {
    Settled settled = new Settled(columns, table, run);
    if (settled.values[0] != columns.value) {
      throw new InputException(
          columns.name(columns.value)
              + " does not look like a measurement. Choose the value column, such as "
              + columns.name(settled.values[0])
              + ".");
    }
    return find(settled, table, run, visitor);
  }

  List<Group> all() {
    return inOrder;
  }

  /** The group of a row in a later scan, in which it is the one numbered {@code position}. */
  Group of(Row row, long position) {
    Group group = latest != null && latest.spans(position) ? latest : lookUp(row, position);
    if (group == null) {
      throw new InputException("The input changed while it was being read.");
    }
    return group;
  }

  private @Nullable Group lookUp(Row row, long position) {
    if (latest == null || columns.numbersRows() || !latest.key.matches(row, columns.groups)) {
      latest = byKey.get(key(row, position));
    }
    return latest;
  }

  private Key key(Row row, long position) {
    return columns.numbersRows() ? new Key((int) position + 1) : settled.key(row);
  }

  private Group admit(Row row) {
    long position = rowsSeen++;
    Group group = lookUp(row, position);
    if (group == null) {
      Limits.within("The number of series in a table", inOrder.size() + 1L, 1, Limits.GROUPS);
      group = new Group(key(row, position), inOrder.size(), position);
      byKey.put(group.key, group);
      inOrder.add(group);
    } else if (columns.isVector()) {
      throw new InputException(
          "Each vector is a series of its own, but two rows belong to "
              + describe(group)
              + ". Choose group columns that tell the rows apart.");
    }
    group.lastRow = position;
    group.rows = Limits.within("The length of a series", group.rows + 1L, 1, Limits.LENGTH);
    Timeline time = settled.time;
    if (time != null) {
      boolean before = group.clock.isDisordered();
      double step = group.clock.next(time, row);
      if (!before
          && group.clock.isDisordered()
          && settled.timeIsOurs
          && !columns.selection.preparation().placesRows()) {
        refuseMerging(group, time.at(row), step == 0);
      }
    }
    return group;
  }

  private void refuseMerging(Group group, double time, boolean repeated) {
    int[] ignored =
        Arrays.stream(SeriesColumns.standardGroups(columns.schema))
            .filter(c -> !columns.isGroup(c) && !columns.holdsValues(c))
            .toArray();
    String fault =
        String.format(
            "In %s, t=%s %s: ",
            describe(group),
            Label.number(time),
            repeated ? "is repeated" : "is repeated or out of order");
    if (columns.automatic) {
      throw new InputException(
          fault
              + "two series would merge, or the rows are not in time order. Number the"
              + " realizations apart, sort by t, or choose the group columns yourself.");
    }
    if (ignored.length > 0) {
      throw new InputException(
          fault
              + "two series would merge. Add to the group columns: "
              + Arrays.stream(ignored).mapToObj(columns::name).collect(Collectors.joining(", "))
              + ".");
    }
  }

  String describe(Group group) {
    return group.key.describe(columns.schema, columns.groups);
  }
}
