package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The first rows of a table, which show what its columns are. Vectors are not kept. */
final class FirstRows {
  private static final int ROWS = 2_000;
  private static final int CELLS = 400_000;

  final Schema schema;
  final List<Row> rows = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();

  /** Ends a scan early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * How numbers run from row to row, within their series.
   *
   * @param steps those that are not zero, without sign and in ascending order
   */
  record Course(int rises, int falls, int repeats, double[] steps) {
    /** Whether they keep one direction but for this share of restarts and strays. */
    boolean isOrdered(double strays) {
      return steps.length > 0 && Math.min(rises, falls) <= strays * steps.length;
    }

    /** Whether every step goes the same way, in more of them than chance would. */
    boolean isMonotone() {
      return repeats == 0 && isOrdered(0) && steps.length >= 7;
    }

    /** Whether they count: even steps one way, of which some may be left out, or which jitter. */
    boolean counts(double restarts) {
      if (repeats > 0.02 * steps.length || steps.length < 2 || !isOrdered(restarts)) {
        return false;
      }
      double unit = steps[steps.length / 10];
      if (steps.length >= 20 && steps[steps.length * 9 / 10] < 1.5 * unit) {
        return true;
      }
      long single = Arrays.stream(steps).filter(s -> Math.abs(s / unit - 1) < 0.02).count();
      long whole =
          Arrays.stream(steps)
              .filter(s -> Math.abs(Math.IEEEremainder(s / unit, 1)) < 0.02)
              .count();
      return single >= (steps.length < 20 ? 0.7 : 0.25) * steps.length
          && whole >= 0.95 * steps.length;
    }
  }

  /** Reads the rows, whose series are told apart by {@code groups}. */
  FirstRows(Table table, int[] groups) {
    schema = table.schema();
    int wanted = Math.max(50, Math.min(ROWS, CELLS / Math.max(1, schema.size())));
    scanWhile(
        table,
        row -> {
          @Nullable Object[] cells = new Object[schema.size()];
          for (int c = 0; c < cells.length; c++) {
            cells[c] = schema.column(c).type() == Column.Type.VECTOR ? null : row.get(c);
          }
          rows.add(column -> cells[column]);
          keys.add(Key.of(row, groups));
          return rows.size() < wanted;
        });
  }

  static void scanWhile(Table table, Predicate<Row> reader) {
    try {
      table.scan(
          row -> {
            if (!reader.test(row)) {
              throw new Enough();
            }
          });
    } catch (Enough early) {
      return;
    }
  }

  /** A column's cells that are neither missing nor blank. */
  List<Object> cells(int column) {
    List<Object> cells = new ArrayList<>();
    for (Row row : rows) {
      Object cell = row.get(column);
      if (cell != null && !(cell instanceof String text && text.isBlank())) {
        cells.add(cell);
      }
    }
    return cells;
  }

  int distinct(int column) {
    return new HashSet<>(cells(column)).size();
  }

  Timeline numbers(int column) {
    return Timeline.ofNumbers(column, cells(column).stream().findFirst().orElse(null));
  }

  /**
   * Whether a column counts the rows. It may start again only where a column could divide them into
   * series, since the hour of the day starts again too.
   */
  boolean counts(Course course) {
    return course.counts(
        schema.columns().stream().anyMatch(SeriesColumns::hasGroupName) ? 0.05 : 0);
  }

  /** Whether no series has a value twice in this column. */
  boolean isUnique(int column) {
    return IntStream.range(0, rows.size())
            .mapToObj(r -> new Key(keys.get(r), rows.get(r).get(column)))
            .distinct()
            .count()
        == rows.size();
  }

  Course course(Timeline timeline) {
    Map<Key, Clock> clocks = new HashMap<>();
    double[] steps = new double[rows.size()];
    for (int r = 0; r < steps.length; r++) {
      steps[r] =
          clocks.computeIfAbsent(keys.get(r), key -> new Clock()).next(timeline, rows.get(r));
    }
    return new Course(
        clocks.values().stream().mapToInt(clock -> clock.rises).sum(),
        clocks.values().stream().mapToInt(clock -> clock.falls).sum(),
        clocks.values().stream().mapToInt(clock -> clock.repeats).sum(),
        Arrays.stream(steps).map(Math::abs).filter(step -> step > 0).sorted().toArray());
  }
}
