package org.mutinfo.cli.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.ColumnNames;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.Roles;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.pipeline.Settled;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * Picks the columns of a file that hold its series, their groups and their time. Where a node shows
 * its guess in a dialog, a command has none to show it in, so it asks rather than take the first.
 */
public final class SeriesFields {
  private final DataFile file;
  private final ColumnNames names;
  private final List<String> tableNames = new ArrayList<>();
  private final Map<Integer, Field> fields = new LinkedHashMap<>();
  private final List<Integer> standardGroups;
  private final SeriesSelection selection;
  private final boolean joinable;

  /** Looks up a selection whose names are as they were typed. */
  public SeriesFields(DataFile file, SeriesSelection typed, Run run) {
    this.file = file;
    names = file.columns();
    standardGroups = all().filter(this::isStandardGroup).boxed().toList();
    all().forEach(position -> tableNames.add(tableName(position)));
    List<String> classed = typed.readCategories();
    List<Integer> categories = classed == null ? null : names.requireAll("--categories", classed);
    String value =
        typed.column() == null
            ? null
            : useValues(names.require("--column", typed.column()), categories);
    ColumnSet set = typed.columns();
    String second =
        typed.with() == null
            ? null
            : useValues(
                names.require(set != null && set.together() ? "--target" : "--with", typed.with()),
                categories);

    List<String> listed =
        set == null || set.names() == null
            ? null
            : set.names().stream()
                .map(name -> useValues(names.require("--columns", name), categories))
                .toList();
    Set<Integer> chosen = Set.copyOf(fields.keySet());
    List<Integer> groups =
        typed.groups() == null ? null : names.requireAll("--group", typed.groups());
    List<String> keys =
        groups == null ? null : groups.stream().map(c -> use(c, Field.Role.TEXT)).toList();
    String time = time(typed.preparation().time());

    // The core says what there is to say of the time, once it has seen all the rows.
    Roles roles =
        new Roles(file.firstRows(tableNames), certain(groups), chosen, time, run.withOwnWarnings());
    if (set == null && value == null) {
      value = use(guess(roles, run), Field.Role.NUMBER);
    }
    for (int column : roles.timeColumns()) {
      use(
          column,
          !file.isNumeric(column)
              ? Field.Role.DATE
              : roles.isDated() ? Field.Role.DATE_PART : Field.Role.TIME);
    }
    if (set != null && listed == null) {
      all()
          .filter(c -> file.isNumeric(c) || (set.categories() != null && !file.isEmpty(c)))
          .filter(c -> !standardGroups.contains(c) || !isGroup(c, groups))
          .forEach(c -> useValues(c, categories));
      all()
          .filter(c -> file.holdsQuantities(c) && !isGroup(c, groups))
          .forEach(
              c ->
                  run.about(names.name(c))
                      .warn(
                          "{column} counts as text, since letters follow its numbers; remove them if they are a unit."));
    }
    int t = tableNames.indexOf(Columns.T.name());
    boolean counted =
        t >= 0 && file.isNumeric(t) && (roles.timeColumns().contains(t) || isGenerated());
    if (counted) {
      use(t, Field.Role.TIME);
    }
    // The core looks at these even where they are not chosen, to refuse series that would merge.
    if (groups == null || counted) {
      standardGroups.forEach(position -> use(position, Field.Role.TEXT));
    }
    joinable = counted && groups == null;
    List<String> classNames =
        categories == null ? null : categories.stream().map(tableNames::get).toList();
    ColumnSet found =
        set == null
            ? null
            : new ColumnSet(
                listed, set.sifted(), set.together(), set.categories() == null ? null : classNames);
    selection =
        new SeriesSelection(
            value, second, keys, found, typed.preparation().withTime(time), classNames);
  }

  /** The names that mark a file's header, for {@link FileOptions#open}. */
  public static List<String> expected(SeriesSelection typed) {
    List<String> expected = new ArrayList<>(SeriesColumns.AUTOMATIC_GROUPS);
    Stream.of(
            Columns.T.name(),
            Columns.X.name(),
            typed.column(),
            typed.with(),
            typed.preparation().time())
        .filter(Objects::nonNull)
        .forEach(expected::add);
    Stream.of(typed.groups(), typed.columns() == null ? null : typed.columns().names())
        .filter(Objects::nonNull)
        .forEach(expected::addAll);
    return expected;
  }

  /** What to read of the file. */
  public List<Field> fields() {
    return fields.values().stream().sorted(Comparator.comparingInt(Field::position)).toList();
  }

  /** The selection in the table that was read from these fields. */
  public SeriesSelection selection(Table table, Run run) {
    return Settled.selection(selection, table, run.part(0));
  }

  /** The name in the table of a column as it was typed. */
  public String named(String typed) {
    return tableNames.get(names.require("as typed", typed));
  }

  /** Whether the core would notice if two joined files held the same series. */
  public boolean isJoinable() {
    return joinable;
  }

  private @Nullable String time(@Nullable String typed) {
    if (typed == null) {
      return null;
    }
    List<Integer> column = names.requireAll("--time", List.of(typed));
    return column.isEmpty() ? Preparation.NO_TIME : tableNames.get(column.get(0));
  }

  /** The columns that tell series apart whatever their rows hold. */
  private int[] certain(@Nullable List<Integer> groups) {
    return all().filter(c -> isGroup(c, groups)).toArray();
  }

  private boolean isGroup(int position, @Nullable List<Integer> groups) {
    return groups != null
        ? groups.contains(position)
        : standardGroups.contains(position)
            && (isGenerated() || folded(position).startsWith(Columns.REALIZATION.name()));
  }

  private boolean isGenerated() {
    return Stream.of(Columns.SYSTEM, Columns.LENGTH, Columns.REALIZATION, Columns.T)
        .allMatch(column -> tableNames.contains(column.name()));
  }

  private String useValues(int position, @Nullable List<Integer> categories) {
    boolean category =
        categories != null && (categories.contains(position) || !file.isNumeric(position));
    return use(position, category ? Field.Role.CATEGORY : Field.Role.NUMBER);
  }

  /** Returns the column's name in the table. Its first use decides how it is read. */
  private String use(int position, Field.Role role) {
    return fields.computeIfAbsent(position, p -> new Field(p, tableNames.get(p), role)).name();
  }

  /**
   * Ours are in lower case in the table. A capital T or X is one of ours only beside our groups.
   */
  private String tableName(int position) {
    boolean letter = List.of(Columns.T.name(), Columns.X.name()).contains(folded(position));
    boolean ours =
        standardGroups.contains(position)
            || (letter && !standardGroups.isEmpty() && names.find(folded(position)) == position);
    String name = ours ? folded(position) : names.name(position);
    return tableNames.contains(name) ? "column " + (position + 1) : name;
  }

  private boolean isStandardGroup(int position) {
    String name = folded(position);
    return SeriesColumns.AUTOMATIC_GROUPS.contains(name.replace(Schema.RENAMED, ""))
        && names.find(name) == position;
  }

  private int guess(Roles roles, Run run) {
    List<Integer> likely = roles.likelyValues();
    int x = names.find(Columns.X.name());
    // Its words or gaps are then refused as such.
    boolean unreadable =
        x >= 0 && !file.isNumeric(x) && !roles.timeColumns().contains(x) && !fields.containsKey(x);
    if ((unreadable && likely.size() != 1)
        || (unreadable && isGenerated())
        || (names.size() == 1 && fields.isEmpty())) {
      return Math.max(0, x);
    }
    if (likely.contains(x)) {
      likely = List.of(x);
    }
    // A lone clock beside text is no series.
    likely =
        likely.stream()
            .filter(c -> !roles.timeColumns().contains(c) || !Roles.suggestsTime(names.name(c)))
            .toList();
    if (likely.size() == 1) {
      roles.announce(likely.get(0), run);
      return likely.get(0);
    }
    if (likely.size() > 2 && file.hasOneRow()) {
      throw new InputException(file.name() + " has one row. Put each value on a line of its own.");
    }
    if (unreadable) {
      return x;
    }
    throw new InputException(
        likely.isEmpty()
            ? String.format(
                "%s shows no column of values among %s. Choose one with --column.",
                file.name(), names.describe(all().boxed().toList()))
            : String.format(
                "%s has several columns of numbers: %s. Choose one with --column.",
                file.name(), names.describe(likely.stream().sorted().toList())));
  }

  private String folded(int position) {
    return ColumnNames.fold(names.name(position));
  }

  private IntStream all() {
    return IntStream.range(0, names.size());
  }
}
