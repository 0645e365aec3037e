package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * Whether a column that bears the name of one of our group columns is one. Where a series ends,
 * time stops or starts again; while a measurement changes, it goes on. Without a time, only the
 * blocks that our own steps write count.
 */
final class GroupEvidence {
  private static final int MOST_VALUES = 10_000;
  private static final int SHORTEST_BLOCK = 3;

  /** Rows that were sorted by time change their group at every step, and every other one stalls. */
  private static final double STALLING_SHARE = 0.4;

  final int column;
  private final Map<@Nullable Object, Long> counts = new HashMap<>();
  private long rows;
  private long changes;
  private long returns;
  private long risesAtChanges;
  private long fallsAtChanges;
  private long rises;
  private long falls;
  private long repeatsWithin;

  /** The last row of a realization, and the values that each column has had in it. */
  private static final class Last {
    final Clock clock = new Clock();
    final Set<Key> seen = new HashSet<>();
    @Nullable Key cells;
  }

  private GroupEvidence(int column) {
    this.column = column;
  }

  /** Scans the table for the evidence on each candidate, within the groups that are certain. */
  static List<GroupEvidence> gather(
      Table table, int[] certain, int[] candidates, @Nullable Timeline time, Run run) {
    List<GroupEvidence> all = Arrays.stream(candidates).mapToObj(GroupEvidence::new).toList();
    Map<Key, Last> lasts = new HashMap<>();
    table.scan(
        run,
        row -> {
          Last last = lasts.computeIfAbsent(Key.of(row, certain), key -> new Last());
          Key cells = Key.of(row, candidates);
          Key before = last.cells;
          double step = time == null ? Double.NaN : last.clock.next(time, row);
          boolean changed = !cells.equals(before);
          boolean returned = changed && last.seen.size() < MOST_VALUES && !last.seen.add(cells);
          for (int i = 0; i < candidates.length; i++) {
            boolean own = before != null && !Objects.equals(before.get(i), cells.get(i));
            all.get(i).add(cells.get(i), own, returned, step);
            all.get(i).repeatsWithin += !changed && step == 0 ? 1 : 0;
          }
          last.cells = cells;
        });
    return all;
  }

  private void add(@Nullable Object value, boolean changed, boolean returned, double step) {
    rows++;
    if (counts.size() < MOST_VALUES) {
      counts.merge(value, 1L, Long::sum);
    }
    rises += step > 0 ? 1 : 0;
    falls += step < 0 ? 1 : 0;
    if (changed) {
      changes++;
      returns += returned ? 1 : 0;
      risesAtChanges += step > 0 ? 1 : 0;
      fallsAtChanges += step < 0 ? 1 : 0;
    }
  }

  /** Whether it makes any difference that the column is a group. */
  boolean divides() {
    return changes > 0;
  }

  boolean isGroup(Schema schema) {
    if (!divides()) {
      return true;
    }
    if (counts.size() >= MOST_VALUES || rows < (long) SHORTEST_BLOCK * counts.size()) {
      return false;
    }
    if (rises + falls > 0) {
      long stalls = changes - (rises >= falls ? risesAtChanges : fallsAtChanges);
      // Stalls show nothing where time also stands still within a series.
      boolean blocks = returns == 0;
      return stalls >= STALLING_SHARE * (double) changes
          && (blocks || (repeatsWithin == 0 && isBalanced(0.2)));
    }
    String name = schema.column(column).name().replace(Schema.RENAMED, "");
    if (name.equals(Columns.LENGTH.name())) {
      return returns == 0
          && counts.entrySet().stream()
              .allMatch(
                  e -> number(e.getKey()) >= 1 && (double) e.getValue() % number(e.getKey()) == 0);
    }
    if (name.equals(Columns.NOISE.name())) {
      return returns == 0 && isBalanced(0.5) && holdsNoiseLevels();
    }
    return returns == 0
        && Stream.of(Columns.REALIZATION, Columns.LENGTH)
            .anyMatch(c -> schema.indexOf(c.name()) >= 0);
  }

  /** Whether the values are multiples of a standard deviation, such as anyone would add. */
  boolean holdsNoiseLevels() {
    return counts.keySet().stream().allMatch(value -> number(value) >= 0 && number(value) <= 5);
  }

  private boolean isBalanced(double ratio) {
    return (double) Collections.min(counts.values())
        >= ratio * (double) Collections.max(counts.values());
  }

  /** The command line keeps keys as text. */
  private static double number(@Nullable Object value) {
    try {
      return Double.parseDouble(String.valueOf(value).replace(',', '.'));
    } catch (NumberFormatException word) {
      return Double.NaN;
    }
  }
}
