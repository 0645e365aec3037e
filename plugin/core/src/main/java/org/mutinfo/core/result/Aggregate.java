package org.mutinfo.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * A {@link Summary} over realizations, for each group, estimator, setting and lag.
 *
 * @param value the column to summarize; null for {@code mi}, or for {@code lag} in the output of
 *     {@link FirstMinimum}
 * @param groups the group columns; null for all of the input's but {@code realization}. The
 *     estimator, setting, rule, lag and unit are kept apart in either case
 * @param requested whether the user asked for this summary, and so expects rows to be pooled. A
 *     step that only needs a summary's form takes single series as they are
 */
public record Aggregate(@Nullable String value, @Nullable List<String> groups, boolean requested)
    implements Step {
  /** Everything is looked up in the input. */
  public static final Aggregate AUTOMATIC = new Aggregate(null, null);

  /** The columns between the keys and the unit. */
  public static final List<Column> COLUMNS =
      List.of(
          ResultColumns.COUNT,
          ResultColumns.MEAN,
          ResultColumns.SD,
          ResultColumns.SE,
          ResultColumns.decimal("median"),
          ResultColumns.decimal("q025"),
          ResultColumns.decimal("q975"));

  /** The {@code unit} of a summary of lags. */
  public static final String LAG_UNIT = "rows";

  private record Group(Values values, Roll realizations) {}

  /** Copies the list. */
  public Aggregate {
    groups = groups == null ? null : List.copyOf(groups);
  }

  /** A summary on the way to something else. */
  public Aggregate(@Nullable String value, @Nullable List<String> groups) {
    this(value, groups, false);
  }

  @Override
  public Schema schema(Schema input) {
    ResultColumns columns = columns(input);
    List<Column> own = new ArrayList<>(COLUMNS);
    if (summarizesLags(columns)) {
      own.add(Columns.UNIT);
    }
    return grouping(columns).schema(own);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    ResultColumns columns = columns(input.schema());
    Grouping grouping = grouping(columns);
    int realization = columns.find(Columns.REALIZATION);
    Iterations.Pooling pooling =
        groups == null
            ? new Iterations(columns, input, run.part(0)).pooling(keys(columns), requested)
            : Iterations.Pooling.NONE;
    int[] identity = IntStream.of(realization, pooling.numbering()).filter(c -> c >= 0).toArray();
    Map<Key, Integer> serials = new LinkedHashMap<>();
    Map<Key, Group> all =
        grouping.collect(
            input,
            run.part(0.8),
            pooling::blank,
            () -> new Group(new Values(), new Roll()),
            (group, row) -> {
              group.values.add(row.number(columns.value));
              // Choosing the groups of a table without realizations says which rows to pool.
              if (realization >= 0 || groups == null) {
                group.realizations.add(
                    serials.computeIfAbsent(Key.of(row, identity), first -> serials.size()));
              }
            });
    all.forEach(
        (key, group) -> {
          run.checkCancelled();
          group
              .realizations
              .repeated()
              .ifPresent(
                  serial -> {
                    throw repeated(
                        columns, grouping.describe(key), List.copyOf(serials.keySet()).get(serial));
                  });
        });
    if (pooling.numbering() >= 0) {
      run.warn(
          Warnings.Gravity.NOTE,
          "Each "
              + columns.name(pooling.numbering())
              + " of the loop is taken as a realization; choose it as a group column to keep them apart.");
    }
    if (requested && !all.isEmpty() && all.size() == input.size()) {
      run.warn(Warnings.Gravity.RESULT, nothingPooled(columns, all.keySet()));
    }
    boolean lags = summarizesLags(columns);
    all.forEach(
        (key, group) -> {
          double[] values = group.values.toArray();
          Summary summary = Summary.of(values);
          run.warn(
              Warnings.Gravity.CAUTION,
              columns.name(columns.value)
                  + " is missing in some rows ({}), which the summary leaves out; see 'count' for how many remain.",
              values.length - summary.count());
          @Nullable Object[] cells = summary.cells();
          out.add(grouping.row(key, lags ? new Key(cells).followedBy(LAG_UNIT) : cells));
          run.advance(0.2 / all.size());
        });
  }

  /** The columns of {@link #summarized}. */
  public static Schema summarized(Schema input) {
    return isPerRealization(input) ? AUTOMATIC.schema(input) : input;
  }

  /** The summary of a table of estimates or delays; any other table as it is. */
  public static Table summarized(Table input, Run run) {
    return isPerRealization(input.schema()) ? MemoryTable.of(AUTOMATIC, input, run) : input;
  }

  private static boolean isPerRealization(Schema input) {
    ResultColumns.Kind kind = new ResultColumns(input).kind;
    return kind == ResultColumns.Kind.ESTIMATES || kind == ResultColumns.Kind.DELAYS;
  }

  private ResultColumns columns(Schema input) {
    ResultColumns columns = new ResultColumns(input, value);
    if (value == null
        && groups == null
        && columns.kind == ResultColumns.Kind.SUMMARY
        && !columns.has(Columns.REALIZATION)) {
      throw new InputException(
          "The table is a summary already. To summarize it further, choose the value or the group columns.");
    }
    return columns;
  }

  private static boolean summarizesLags(ResultColumns columns) {
    return columns.value == columns.find(Columns.LAG)
        || (columns.kind == ResultColumns.Kind.DELAYS
            && columns.isAmong(columns.value, DelayColumns.ROWS));
  }

  private Grouping grouping(ResultColumns columns) {
    boolean unitless =
        summarizesLags(columns)
            || columns.isAmong(columns.value, ResultColumns.DETAILS)
            || (columns.has(ResultColumns.NULL_HYPOTHESIS)
                && columns.isAmong(
                    columns.value,
                    List.of(ResultColumns.P, ResultColumns.P_CORRECTED, ResultColumns.SURROGATES)));
    return new Grouping(columns.schema, keys(columns), unitless ? -1 : columns.find(Columns.UNIT));
  }

  private int[] keys(ResultColumns columns) {
    if (groups == null) {
      return columns.keysWithout(Columns.REALIZATION);
    }
    int[] chosen = groups.stream().mapToInt(columns.schema::require).toArray();
    for (int column : chosen) {
      if (column == columns.value || columns.schema.column(column).type() == Column.Type.VECTOR) {
        throw new InputException(
            columns.name(column) + " holds values and cannot be a group column.");
      }
    }
    return columns.withMethod(Arrays.stream(chosen)).toArray();
  }

  /** Names the group column with the most values, which is likeliest to number the series. */
  private String nothingPooled(ResultColumns columns, Set<Key> found) {
    int[] keys = keys(columns);
    String cause = "there is only one series of each kind; give it several realizations";
    long most = 1;
    for (int i = 0; i < keys.length; i++) {
      int position = i;
      long values = found.stream().map(key -> key.get(position)).distinct().count();
      if (values > most && !columns.isAmong(keys[i], ResultColumns.METHOD)) {
        most = values;
        cause =
            columns.name(keys[i])
                + " keeps them apart; add realizations, or choose the group columns and leave it out";
      }
    }
    return "No rows were averaged, because " + cause + ".";
  }

  private InputException repeated(ResultColumns columns, String group, Key realization) {
    if (!columns.has(Columns.REALIZATION)) {
      return new InputException(
          "Two rows belong to "
              + group
              + ", and there is no column 'realization' to tell them apart. To pool them, choose the group columns yourself.");
    }
    int[] keys = keys(columns);
    String remedy =
        Arrays.stream(columns.keysWithout(Columns.REALIZATION))
            .filter(c -> Arrays.stream(keys).noneMatch(key -> key == c))
            .mapToObj(
                c ->
                    "Add "
                        + columns.name(c)
                        + " to the groups, or remove the column 'realization' to pool them.")
            .findFirst()
            .orElse(
                "Remove the copy, number the realizations apart, or add a group column that tells them apart.");
    String number = realization.text(0);
    return new InputException(
        "In "
            + group
            + ", "
            + (number == null ? "a missing realization" : "realization " + NumberList.quote(number))
            + " is repeated, so two results would merge. "
            + remedy);
  }
}
