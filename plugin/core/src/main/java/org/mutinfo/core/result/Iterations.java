package org.mutinfo.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Table;

/**
 * The columns that KNIME's Loop End appends. They say in which turn a row was made, which is a
 * group only where nothing else tells two sets of realizations apart.
 */
final class Iterations {
  private static final Pattern NAME = Pattern.compile("Iteration( \\(#\\d+\\))?");

  private final ResultColumns columns;
  private final Table table;
  private final Run run;

  /** What some keys make of the table. */
  private record Survey(int groups, boolean repeatsARealization) {}

  Iterations(ResultColumns columns, Table table, Run run) {
    this.columns = columns;
    this.table = table;
    this.run = run;
  }

  /**
   * Those to summarize over, the innermost loop's first.
   *
   * @param asRealizations whether turns that gave one row each count as realizations
   */
  Pooling pooling(int[] keys, boolean asRealizations) {
    List<Integer> loops = Arrays.stream(keys).filter(this::isLoop).boxed().toList();
    if (loops.isEmpty()) {
      return Pooling.NONE;
    }
    List<Integer> pooled = new ArrayList<>();
    int groups = survey(keys, pooled).groups;
    // Before the value, it has passed another step or is the user's own group. That is pooled only
    // if the summary would otherwise be empty work.
    boolean mustPool = asRealizations && groups == table.size();
    int numbering = -1;
    for (int loop : loops) {
      if (loop < columns.value && !mustPool) {
        continue;
      }
      pooled.add(loop);
      Survey without = survey(keys, pooled);
      if (without.groups < groups && !without.repeatsARealization) {
        groups = without.groups;
      } else {
        pooled.remove(pooled.size() - 1);
        numbering = numbering < 0 && without.groups < groups ? loop : numbering;
      }
    }
    if (asRealizations && numbering >= 0 && groups == table.size()) {
      return new Pooling(List.of(numbering), numbering);
    }
    return new Pooling(pooled, -1);
  }

  /**
   * The loops that a summary runs over.
   *
   * @param loops their columns
   * @param numbering the one that numbers realizations, or -1
   */
  record Pooling(List<Integer> loops, int numbering) {
    static final Pooling NONE = new Pooling(List.of(), -1);

    /** The row with those columns missing. They stay, since columns are fixed before rows exist. */
    Row blank(Row row) {
      return loops.isEmpty() ? row : column -> loops.contains(column) ? null : row.get(column);
    }
  }

  private boolean isLoop(int column) {
    return NAME.matcher(columns.schema.column(column).name()).matches();
  }

  private Survey survey(int[] keys, List<Integer> without) {
    int[] rest = Arrays.stream(keys).filter(key -> !without.contains(key)).toArray();
    int[] identity = IntStream.of(columns.find(Columns.REALIZATION)).filter(c -> c >= 0).toArray();
    Map<Key, Integer> serials = new HashMap<>();
    Map<Key, Roll> rolls =
        new Grouping(columns.schema, rest)
            .collect(
                table,
                run,
                Roll::new,
                (roll, row) ->
                    roll.add(serials.computeIfAbsent(Key.of(row, identity), k -> serials.size())));
    return new Survey(
        rolls.size(), rolls.values().stream().anyMatch(roll -> roll.repeated().isPresent()));
  }
}
