package org.mutinfo.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.ColumnNames;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.cli.file.Field.Role;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;

/**
 * Picks the columns of a file that hold its series, their groups and their time. Where a node shows
 * its guess in a dialog, a command has none to show it in, so it asks rather than take the first.
 */
final class SeriesFields {
  private final DataFile file;
  private final ColumnNames names;
  private final Map<Integer, Field> fields = new LinkedHashMap<>();
  private final List<Integer> standardGroups;
  private final int time;
  private final SeriesSelection selection;

  SeriesFields(
      DataFile file,
      @Nullable String column,
      @Nullable String with,
      @Nullable List<String> groups,
      Run run) {
    this.file = file;
    names = file.columns();
    standardGroups = all().filter(this::isStandardGroup).boxed().toList();
    time = timeColumn();
    String value = column == null ? null : use(names.require("--column", column), Role.NUMBER);
    String second = with == null ? null : use(names.require("--with", with), Role.NUMBER);
    List<String> keys = groups == null ? null : useGroups(groups);
    selection =
        new SeriesSelection(value == null ? use(guess(run), Role.NUMBER) : value, second, keys);
    if (groups == null) {
      standardGroups.stream()
          .filter(position -> !fields.containsKey(position) && file.isVaried(position))
          .forEach(
              position ->
                  run.warn(
                      "By its name, column "
                          + names.describe(List.of(position))
                          + " splits the rows into series, though it seldom repeats a value. If it"
                          + " is a measurement, add --group none."));
    }
    // The core looks at these even where they are not chosen, to refuse series that would merge.
    if (groups == null || time >= 0) {
      standardGroups.forEach(position -> use(position, Role.TEXT));
    }
    all()
        .filter(c -> c == time || SeriesColumns.CLOCKS.contains(folded(c)))
        .forEach(c -> use(c, file.isNumeric(c) ? Role.TIME : Role.DATE));
  }

  List<Field> fields() {
    return List.copyOf(fields.values());
  }

  SeriesSelection selection() {
    return selection;
  }

  /** Whether the core would notice if two joined files held the same series. */
  boolean isJoinable() {
    return time >= 0 && selection.groups() == null && file.isNumeric(time);
  }

  private List<String> useGroups(List<String> groups) {
    List<String> keys = new ArrayList<>();
    names.requireAll("--group", groups).forEach(position -> keys.add(use(position, Role.TEXT)));
    return keys;
  }

  /** Returns the column's name in the table. Ours are in lower case there. */
  private String use(int position, Role role) {
    if (!fields.containsKey(position)) {
      String name =
          position == time || standardGroups.contains(position)
              ? folded(position)
              : names.name(position);
      boolean taken = fields.values().stream().anyMatch(field -> field.name().equals(name));
      fields.put(position, new Field(position, taken ? "column " + (position + 1) : name, role));
    }
    return fields.get(position).name();
  }

  private boolean isStandardGroup(int position) {
    String name = folded(position);
    return SeriesColumns.AUTOMATIC_GROUPS.contains(name.replace(Schema.RENAMED, ""))
        && names.find(name) == position;
  }

  /** A capital T is as often a temperature, so it needs some sign of being the time. */
  private int timeColumn() {
    int t = names.find(Columns.T.name());
    boolean plausible =
        t >= 0
            && (names.name(t).equals(Columns.T.name())
                || !standardGroups.isEmpty()
                || all().anyMatch(position -> folded(position).equals(Columns.X.name()))
                || file.isRising(t));
    return plausible ? t : -1;
  }

  private int guess(Run run) {
    int x = names.find(Columns.X.name());
    if (x >= 0 && !fields.containsKey(x)) {
      return x;
    }
    List<Integer> free = all().filter(position -> !fields.containsKey(position)).boxed().toList();
    if (names.size() == 1 && free.size() == 1) {
      return 0;
    }
    List<Integer> numeric =
        free.stream()
            .filter(file::isNumeric)
            .filter(c -> c != time && !SeriesColumns.CLOCKS.contains(folded(c)))
            .filter(c -> !standardGroups.contains(c) || file.isVaried(c))
            .toList();
    if (numeric.size() == 1) {
      return numeric.get(0);
    }
    List<Integer> varying = numeric.stream().filter(c -> !file.isRising(c)).toList();
    if (varying.size() == 1) {
      run.warn(
          "The values were taken from column "
              + names.describe(varying)
              + ", since the other numbers rise like a clock; --column settles that.");
      return varying.get(0);
    }
    if (numeric.size() > 2 && file.hasOneRow()) {
      throw new InputException(file.name() + " has one row. Put each value on a line of its own.");
    }
    throw new InputException(
        numeric.isEmpty()
            ? String.format(
                "%s shows no column of values among %s. Choose one with --column.",
                file.name(), names.describe(all().boxed().toList()))
            : String.format(
                "%s has several columns of numbers: %s. Choose one with --column.",
                file.name(), names.describe(numeric)));
  }

  private String folded(int position) {
    return ColumnNames.fold(names.name(position));
  }

  private IntStream all() {
    return IntStream.range(0, names.size());
  }
}
