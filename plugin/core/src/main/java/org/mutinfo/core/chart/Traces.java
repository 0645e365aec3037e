package org.mutinfo.core.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.chart.Curve.Point;
import org.mutinfo.core.embedding.LagCurve;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;

/** A summarized table, split into traces in the order of their first rows. */
final class Traces {
  private static final int MOST_TRACES = 10_000;
  private static final int MOST_POINTS = 1_000_000;

  /** The x column. */
  final String along;

  /** The other key columns. */
  final List<String> keys;

  final List<Trace> all;

  /** Empty where the table has none. */
  final String unit;

  final Scale scale;

  Traces(Rows rows, String along, Band band, Run run) {
    requireAtMost(rows.table().size(), MOST_POINTS, "points");
    this.along = along;
    keys = rows.keys().stream().filter(key -> !key.equals(along)).toList();
    int[] columns = rows.positions(keys);
    int xColumn = rows.schema().require(along);
    unit = unit(rows, run.part(0.3));
    Edges edges = new Edges(rows, band);
    Starts starts = new Starts();
    int pairs = rows.measure(Columns.PAIRS.name());
    int error = pairs < 0 ? rows.measure("se") : -1;
    double nats = unit.equals(Unit.BITS.label()) ? Unit.BITS.toNats(1) : 1;
    Map<Key, Trace> traces = new LinkedHashMap<>();
    rows.table()
        .scan(
            run.part(0.7),
            row -> {
              double x =
                  0.0
                      + (along.equals(Quantity.START)
                          ? starts.place(row.get(xColumn))
                          : row.number(xColumn));
              if (!Double.isFinite(x)) {
                run.warn(notDrawn(along));
                return;
              }
              Key key = Key.of(row, columns);
              Trace trace =
                  traces.computeIfAbsent(key, first -> new Trace(Caption.about(first, keys)));
              requireAtMost(traces.size(), MOST_TRACES, "lines");
              if (along.equals(Columns.LAG.name()) && x == (int) x) {
                trace
                    .estimates()
                    .add(
                        new LagCurve.Point(
                            (int) x,
                            nats * row.number(rows.value()),
                            Rows.number(row, pairs),
                            nats * Rows.number(row, error)));
              }
              if (trace.points().put(x, edges.point(x, row)) != null) {
                throw new InputException(
                    String.format(
                        "In %s, %s %s comes twice, so two results would share a line. Remove one, or"
                            + " add a text column that tells them apart.",
                        key.describe(rows.schema(), columns),
                        along,
                        new Key(row.get(xColumn)).text(0)));
              }
            });
    scale = along.equals(Columns.LENGTH.name()) ? Scale.LOG : starts.scale();
    all = List.copyOf(traces.values());
  }

  static String notDrawn(String column) {
    return "Rows without a value in '"
        + column
        + "' are not drawn ({} in all); fill it in to see them.";
  }

  /** The one unit of all rows, or empty. */
  static String unit(Rows rows, Run run) {
    int column = rows.schema().indexOf(Columns.UNIT.name());
    SortedSet<String> units = new TreeSet<>();
    if (column >= 0) {
      rows.table()
          .scan(
              run,
              row -> {
                if (row.get(column) != null && units.size() < 2) {
                  units.add(String.valueOf(row.get(column)));
                }
              });
    }
    if (units.size() > 1) {
      throw new InputException(
          String.format(
              "The table mixes the units %s and %s, which cannot share an axis.",
              NumberList.quote(units.first()), NumberList.quote(units.last())));
    }
    return units.isEmpty() ? "" : units.first();
  }

  /** Whether this column's text differs between traces. */
  boolean varies(String column) {
    return all.stream().map(trace -> trace.about().get(column)).distinct().limit(2).count() > 1;
  }

  static void requireAtMost(long count, int limit, String things) {
    if (count > limit) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The chart would have more than %,d %s, which nobody could read. Filter the rows"
                  + " first.",
              limit,
              things));
    }
  }

  /** Reads a row's value with the edges of its band, and its threshold. */
  private static final class Edges {
    private final int value;
    private final int low;
    private final int high;
    private final int threshold;
    private final boolean relative;

    Edges(Rows rows, Band band) {
      value = rows.value();
      relative = band != Band.QUANTILES;
      String drawn = rows.schema().column(value).name();
      boolean single = drawn.equals(Columns.MI.name());
      boolean fits =
          band != Band.NONE
              && (single
                  || drawn.equals(Quantity.MEAN)
                  || (!relative && drawn.equals(Quantity.MEDIAN)));
      // The standard deviation of one estimate is its standard error.
      String spread = band == Band.SD && !single ? "sd" : "se";
      low = fits ? rows.measure(relative ? spread : single ? "low" : "q025") : -1;
      high = fits ? rows.measure(relative ? spread : single ? "high" : "q975") : -1;
      threshold = single ? rows.measure("threshold") : -1;
    }

    Point point(double x, Row row) {
      double y = row.number(value);
      double below = Rows.number(row, low);
      double above = Rows.number(row, high);
      return new Point(
          x,
          y,
          relative ? y - below : below,
          relative ? y + above : above,
          Rows.number(row, threshold));
    }
  }
}
