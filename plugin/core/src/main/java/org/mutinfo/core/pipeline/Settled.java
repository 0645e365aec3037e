package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** {@link SeriesColumns} with all that was left open decided by the rows, and the guesses said. */
public final class Settled {
  final SeriesColumns columns;

  /** The columns of values, without the second one. */
  final int[] values;

  /** The group columns that do tell series apart. The others' keys are missing. */
  final int[] groups;

  final @Nullable Timeline time;

  /** Whether the time is the generators' t. Another may be a time of day, which recurs. */
  final boolean timeIsOurs;

  private final List<String> groupNotes = new ArrayList<>();

  Settled(SeriesColumns columns, Table table, Run run) {
    this.columns = columns;
    Schema schema = columns.schema;
    String timeName = columns.selection.preparation().time();
    boolean generated = isGenerated(schema);
    boolean guessed =
        columns.isGuessed()
            && !(generated && columns.valueColumn().name().equals(Columns.X.name()));
    int[] certain =
        Arrays.stream(columns.groups)
            .filter(
                c ->
                    !columns.automatic
                        || generated
                        || columns.isVector()
                        || columns.isRealization(c))
            .toArray();
    int t = schema.indexOf(Columns.T.name());
    boolean plain = generated && timeName == null && !columns.isGroup(t) && !columns.holdsValues(t);
    if (columns.isVector() || (plain && !guessed && !columns.isSifted())) {
      values = columns.isGuessed() ? new int[] {columns.value} : columns.values;
      groups = certain;
      time = columns.isVector() ? null : Timeline.ofNumbers(t, null);
      timeIsOurs = true;
      return;
    }
    Set<Integer> chosen =
        IntStream.range(0, schema.size())
            .filter(c -> c == columns.second || (!guessed && columns.holdsValues(c)))
            .boxed()
            .collect(Collectors.toSet());
    Roles roles = new Roles(table, certain, chosen, plain ? Columns.T.name() : timeName, run);
    int guess = guessed ? roles.likelyValues().get(0) : columns.value;
    if (guessed) {
      roles.announce(guess, run);
    }
    time = roles.timeColumns().contains(guess) && !columns.isSifted() ? null : roles.time;
    timeIsOurs = roles.timeIsOurs();
    int[] doubtful =
        Arrays.stream(columns.groups)
            .filter(c -> !SeriesColumns.contains(certain, c) && !(guessed && c == guess))
            .toArray();
    groups =
        IntStream.concat(Arrays.stream(certain), confirmed(doubtful, certain, table, guess, run))
            .toArray();
    groupNotes.forEach(note -> run.warn(Warnings.Gravity.NOTE, note));
    values = columns.selection.columns() == null ? new int[] {guess} : sifted(roles, run);
  }

  /**
   * The selection without the automatic group columns that turn out to be measurements, for a host
   * that sees the rows before it has to fix the output's columns.
   */
  public static SeriesSelection selection(SeriesSelection selection, Table table, Run run) {
    SeriesColumns columns = new SeriesColumns(selection, table.schema());
    if (!columns.automatic || Arrays.stream(columns.groups).allMatch(columns::isRealization)) {
      return selection;
    }
    Settled trial = new Settled(columns, table, run.withOwnWarnings());
    int[] kept = trial.groups;
    if (kept.length == columns.groups.length) {
      return selection;
    }
    // The step will not look at these columns again, so what is to be said of them is said now.
    trial.groupNotes.forEach(note -> run.warn(Warnings.Gravity.NOTE, note));
    return selection.withGroups(
        Arrays.stream(columns.groups)
            .filter(c -> SeriesColumns.contains(kept, c))
            .mapToObj(c -> table.schema().column(c).name())
            .toList());
  }

  /**
   * What a table's rows decide, by the names of the columns.
   *
   * @param value the first column of values
   * @param time the columns that give the time, if any do
   * @param groups the columns that tell series apart
   */
  public record Names(String value, List<String> time, List<String> groups) {}

  /** What a step would decide on this table, for a host that shows it beforehand. */
  public static Names names(SeriesSelection selection, Table table) {
    Settled trial = new Settled(new SeriesColumns(selection, table.schema()), table, new Run());
    IntFunction<String> name = c -> table.schema().column(c).name();
    return new Names(
        name.apply(trial.values[0]),
        trial.time == null ? List.of() : trial.time.columns().stream().map(name::apply).toList(),
        Arrays.stream(trial.groups).sorted().mapToObj(name).toList());
  }

  /** Whether the table has all the columns that a generator writes before its values. */
  private static boolean isGenerated(Schema schema) {
    return Stream.of(Columns.SYSTEM, Columns.LENGTH, Columns.REALIZATION, Columns.T)
            .allMatch(column -> schema.indexOf(column.name()) >= 0)
        && schema.column(schema.indexOf(Columns.T.name())).type().isNumber();
  }

  private IntStream confirmed(int[] doubtful, int[] certain, Table table, int value, Run run) {
    if (doubtful.length == 0) {
      return IntStream.empty();
    }
    IntStream.Builder confirmed = IntStream.builder();
    for (GroupEvidence evidence :
        GroupEvidence.gather(table, certain, doubtful, time, run.part(0))) {
      String name = columns.name(evidence.column);
      if (!evidence.isGroup(columns.schema)) {
        if (!columns.isSifted()) {
          groupNotes.add(
              "The column "
                  + name
                  + " varies like a measurement, so it does not divide "
                  + columns.name(value)
                  + " into series; choose it as a group column (--group) if it should.");
        }
        continue;
      }
      confirmed.add(evidence.column);
      if (evidence.divides()
          && certain.length == 0
          && !timeIsOurs
          && !evidence.holdsNoiseLevels()) {
        groupNotes.add(
            "The column "
                + name
                + " is taken to divide the rows into series; if it is a measurement, choose no group columns (--group none).");
      }
    }
    return confirmed.build();
  }

  private int[] sifted(Roles roles, Run run) {
    if (!columns.isSifted()) {
      return columns.values;
    }
    int[] free = Arrays.stream(columns.values).filter(c -> !isGroup(c)).toArray();
    int[] kept = Arrays.stream(free).filter(roles::isMeasurement).toArray();
    if (kept.length == 0) {
      throw new InputException(
          "All the columns are groups, clocks, counters or labels. Choose a value column.");
    }
    String left =
        Arrays.stream(free)
            .filter(
                c ->
                    !SeriesColumns.contains(kept, c)
                        && !Timeline.isNamed(columns.schema.column(c).name()))
            .filter(c -> !(roles.isDated() && roles.timeColumns().contains(c)))
            .mapToObj(columns::name)
            .collect(Collectors.joining(", "));
    if (!left.isEmpty()) {
      run.warn(
          Warnings.Gravity.NOTE,
          "Columns that only count, date or label the rows are left out: " + left + ".");
    }
    return kept;
  }

  boolean isGroup(int column) {
    return SeriesColumns.contains(groups, column);
  }

  /** The values and then the second column. */
  int[] read() {
    return IntStream.concat(Arrays.stream(values), IntStream.of(columns.second).filter(c -> c >= 0))
        .toArray();
  }

  boolean isCategory(int column) {
    List<String> listed = columns.selection.readCategories();
    Column read = columns.schema.column(column);
    return listed != null
        && !columns.isVector()
        && (!read.type().isNumber() || listed.contains(read.name()));
  }

  /** The cells of {@link SeriesColumns#keyColumns} in a row. */
  Key key(Row row) {
    return Key.of(c -> isGroup(c) ? row.get(c) : null, columns.groups);
  }
}
