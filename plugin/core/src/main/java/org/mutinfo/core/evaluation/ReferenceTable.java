package org.mutinfo.core.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The values that a summary is compared with: true values, or the means of a long run. */
final class ReferenceTable {
  private final ResultColumns summary;
  private final ResultColumns own;

  /** The keys that both tables have, by their position in each. */
  private final int[] inSummary;

  private final int[] inOwn;

  /**
   * The summary's level from an earlier Add Noise, if the reference knows nothing of it; else -1.
   */
  private final int earlierNoise;

  private final Map<Key, List<Entry>> entries = new HashMap<>();

  /** One value. True values have an infinite length. */
  record Entry(double value, double se, double length, String unit) {}

  /** Pairs the two tables' keys by name, and refuses tables that hold different things. */
  ReferenceTable(ResultColumns summary, Schema reference) {
    this.summary = summary;
    own = new ResultColumns(reference);
    for (Column key : ResultColumns.METHOD) {
      boolean essential = key.equals(Columns.LAG) || key.equals(ResultColumns.RULE);
      if (own.has(key) != summary.has(key) && (own.has(key) || essential)) {
        throw new InputException(
            "Only the "
                + (own.has(key) ? "reference" : "summary")
                + " has a column '"
                + key.name()
                + "', so the two tables cannot be compared.");
      }
    }
    inOwn =
        Arrays.stream(own.keysWithout(Columns.LENGTH, Columns.NOISE))
            .filter(c -> summary.has(reference.column(c)))
            .toArray();
    inSummary = Arrays.stream(inOwn).map(c -> summary.find(reference.column(c))).toArray();
    String earlier = Columns.NOISE.name() + Schema.RENAMED;
    earlierNoise = reference.indexOf(earlier) < 0 ? summary.schema.indexOf(earlier) : -1;
  }

  void read(Table table, Run run) {
    int length = own.find(Columns.LENGTH);
    int se = own.find(ResultColumns.SE);
    table.scan(
        run,
        row -> {
          Entry entry =
              new Entry(
                  row.number(own.value),
                  se < 0 ? Double.NaN : row.number(se),
                  length < 0 || Double.isNaN(row.number(length))
                      ? Double.POSITIVE_INFINITY
                      : row.number(length),
                  unit(own, row));
          if (Double.isFinite(entry.value)) {
            entries.computeIfAbsent(key(own, inOwn, row), key -> new ArrayList<>()).add(entry);
          }
        });
  }

  /**
   * The value for a row of the summary, in that row's unit: the longest run's, if there are
   * several.
   */
  Optional<Entry> find(Row row, Run run) {
    if (earlierNoise >= 0
        && !"0".equals(Objects.requireNonNullElse(new Key(row.get(earlierNoise)).text(0), "0"))) {
      run.warn(
          Warnings.Gravity.RESULT,
          "Some rows ({}) come from series that got noise twice, but the reference is matched on the last 'noise' alone; add noise only once.");
    }
    String unit = unit(summary, row);
    Comparator<Entry> preference =
        Comparator.comparingDouble(Entry::length).thenComparing(entry -> entry.unit.equals(unit));
    List<Entry> candidates = entries.getOrDefault(key(summary, inSummary, row), List.of());
    return candidates.stream()
        .max(preference)
        .map(
            best -> {
              if (candidates.stream().filter(entry -> preference.compare(entry, best) == 0).count()
                  > 1) {
                throw new InputException(
                    "The reference has more than one value for "
                        + Key.of(row, inSummary).describe(summary.schema, inSummary)
                        + ". Keep one of them.");
              }
              return converted(best, unit, run);
            });
  }

  private static Entry converted(Entry entry, String unit, Run run) {
    if (entry.unit.equals(unit)) {
      return entry;
    }
    if (entry.unit.isEmpty() || unit.isEmpty()) {
      run.warn(
          "One side of some comparisons ({}) has no 'unit' and is taken to be in nats; add that column if it is in bits.");
    }
    Unit from = entry.unit.isEmpty() ? Unit.NATS : Unit.parse(entry.unit);
    Unit to = unit.isEmpty() ? Unit.NATS : Unit.parse(unit);
    return new Entry(
        to.fromNats(from.toNats(entry.value)),
        to.fromNats(from.toNats(entry.se)),
        entry.length,
        unit);
  }

  private static String unit(ResultColumns columns, Row row) {
    int unit = columns.find(Columns.UNIT);
    return unit < 0 ? "" : Objects.toString(row.get(unit), "");
  }

  /**
   * Keys as text, because a table that was saved and read again may hold 1.0 for 1. A series that
   * never had noise added has no level, which is the same as level 0.
   */
  private static Key key(ResultColumns columns, int[] keys, Row row) {
    Key cells = Key.of(row, keys);
    @Nullable Object[] texts = new Object[keys.length + 1];
    for (int i = 0; i < keys.length; i++) {
      texts[i] = cells.text(i);
    }
    int noise = columns.find(Columns.NOISE);
    texts[keys.length] =
        noise < 0 || row.get(noise) == null ? "0" : new Key(row.get(noise)).text(0);
    return new Key(texts);
  }
}
