package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.result.DelayColumns;
import org.mutinfo.core.result.Grouping;
import org.mutinfo.core.result.OtherTable;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.result.Values;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * The delay of each curve in a table of estimates, of true values or of a summary's means, or in
 * any other table with a lag and a value. Each realization keeps its own row, so that the delays
 * can be aggregated.
 *
 * @param rule how the delay is read off a curve; null for {@code peak} where a curve has negative
 *     lags, and so comes from two columns, and otherwise for {@code valley}
 * @param valueColumn the column of the curve's values; null to find it by its name
 * @param lagColumn the column of the lags; null to find it by its name
 */
public record FirstMinimum(
    @Nullable DelayRule rule, @Nullable String valueColumn, @Nullable String lagColumn)
    implements Step {
  /** The columns between the keys and the unit. */
  public static final List<Column> COLUMNS = List.of(ResultColumns.RULE, Columns.LAG, Columns.MI);

  /** A table of curves does not say what its two columns were called. */
  private static final List<String> NAMES = List.of("value column", "second column");

  /** The numbers that are kept of a row: lag, value, pairs and standard error. */
  private static final int KEPT = 4;

  /** Finds both columns by their names. */
  public FirstMinimum(@Nullable DelayRule rule) {
    this(rule, null, null);
  }

  @Override
  public Schema schema(Schema input) {
    Schema plain = grouping(columns(input)).schema(COLUMNS);
    return isPlain() ? plain : Schema.joined(plain.columns(), DelayColumns.ALL);
  }

  private boolean isPlain() {
    return rule != null && !(rule instanceof DelayRule.Judging);
  }

  /** The column of such a table that the curves are read from. */
  public String valueColumn(Schema input) {
    return input.column(columns(input).value).name();
  }

  private ResultColumns columns(Schema input) {
    Schema schema = OtherTable.withLag(input, lagColumn);
    if (valueColumn == null) {
      boolean ours =
          Stream.of(Columns.MI, ResultColumns.MEAN).anyMatch(c -> schema.indexOf(c.name()) >= 0);
      return new ResultColumns(schema, ours ? null : OtherTable.value(schema));
    }
    int value = input.require(valueColumn);
    if (value == schema.indexOf(Columns.LAG.name())) {
      throw new InputException(
          NumberList.quote(valueColumn) + " holds the lags. Choose another value column.");
    }
    return new ResultColumns(schema, schema.column(value).name());
  }

  private static int[] keys(ResultColumns columns) {
    boolean other = columns.kind == ResultColumns.Kind.OTHER;
    return Arrays.stream(columns.keysWithout(Columns.LAG))
        .filter(c -> !(other && OtherTable.isValue(columns.schema, c, columns.value)))
        .toArray();
  }

  private static Grouping grouping(ResultColumns columns) {
    if (columns.kind == ResultColumns.Kind.DELAYS) {
      throw new InputException("The table holds delays already, not curves of I against the lag.");
    }
    columns.numbers(Columns.LAG);
    return new Grouping(columns.schema, keys(columns));
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    ResultColumns columns = columns(input.schema());
    Grouping grouping = grouping(columns);
    int lags = columns.numbers(Columns.LAG);
    int pairs = numbersOrNone(columns, Columns.PAIRS);
    // An estimate's own standard error is mostly shared by all lags, and is no scatter.
    int error = pairs < 0 ? numbersOrNone(columns, ResultColumns.SE) : -1;
    Map<Key, Values> curves =
        grouping.collect(
            input,
            run.part(0.8),
            Values::new,
            (points, row) -> {
              double lag = row.number(lags);
              if (lag % 1 != 0 && Double.isFinite(lag)) {
                throw new InputException(
                    "A lag counts rows, so it cannot be "
                        + Label.number(lag)
                        + ". Choose a lag column of whole numbers.");
              }
              if (lag == (int) lag && (lag >= 1 || !isPlain())) {
                points.add(lag);
                points.add(row.number(columns.value));
                points.add(pairs < 0 ? Double.NaN : row.number(pairs));
                points.add(error < 0 ? Double.NaN : row.number(error));
              }
            });
    curves.forEach(
        (key, values) -> {
          NavigableMap<Integer, LagCurve.Point> points = points(values.toArray(), grouping, key);
          DelayRule used =
              rule == null
                  ? DelayRule.Judging.usual(columns.has(Place.WITH) || points.lowerKey(0) != null)
                  : rule;
          if (!(used instanceof DelayRule.Peak) && !points.containsKey(1)) {
            throw new InputException(
                "A delay needs the lags from 1 on without a gap, as in 1..20, but "
                    + grouping.describe(key)
                    + " has no lag 1.");
          }
          if (used instanceof DelayRule.Judging judging) {
            Delay delay = judging.read(inNats(points.values(), unitOf(key, columns)));
            delay.warn("There is", run);
            out.add(
                new Key(row(grouping, key, used, delay.lag(), points))
                    .followedBy(
                        DelayCells.of(delay, Autocorrelation.UNKNOWN, delay.note(), NAMES)));
          } else {
            out.add(row(grouping, key, used, find(used, points, run), points));
          }
          run.advance(0.2 / curves.size());
        });
  }

  private static int numbersOrNone(ResultColumns columns, Column column) {
    int index = columns.find(column);
    return index >= 0 && columns.schema.column(index).type().isNumber() ? index : -1;
  }

  private static NavigableMap<Integer, LagCurve.Point> points(
      double[] kept, Grouping grouping, Key key) {
    NavigableMap<Integer, LagCurve.Point> points = new TreeMap<>();
    for (int i = 0; i < kept.length; i += KEPT) {
      int lag = (int) kept[i];
      if (points.put(lag, new LagCurve.Point(lag, kept[i + 1], kept[i + 2], kept[i + 3])) != null) {
        throw grouping.repeated(key, "lag " + lag);
      }
    }
    return points;
  }

  /** The unit follows the other keys. */
  private static Unit unitOf(Key key, ResultColumns columns) {
    boolean bits =
        columns.has(Columns.UNIT) && Unit.BITS.label().equals(key.get(keys(columns).length));
    return bits ? Unit.BITS : Unit.NATS;
  }

  private static LagCurve inNats(Collection<LagCurve.Point> points, Unit unit) {
    return new LagCurve(
        points.stream()
            .map(
                p ->
                    new LagCurve.Point(
                        p.lag(), unit.toNats(p.nats()), p.pairs(), unit.toNats(p.error())))
            .toList());
  }

  private static @Nullable Object[] row(
      Grouping grouping,
      Key key,
      DelayRule used,
      OptionalInt lag,
      Map<Integer, LagCurve.Point> points) {
    LagCurve.Point point = lag.isPresent() ? points.get(lag.getAsInt()) : null;
    return grouping.row(
        key, used.label(), DelayCells.cell(lag), point == null ? null : point.nats());
  }

  /** Applies a plain rule to the values from lag 1 to the first lag without a row. */
  private static OptionalInt find(DelayRule used, Map<Integer, LagCurve.Point> points, Run run) {
    double[] curve =
        IntStream.rangeClosed(1, points.size())
            .mapToObj(points::get)
            .takeWhile(Objects::nonNull)
            .mapToDouble(LagCurve.Point::nats)
            .toArray();
    OptionalInt delay = used.find(curve);
    if (delay.isEmpty()) {
      run.warn("There is no delay{each}" + whyNone(used, curve, points.size()));
    }
    return delay;
  }

  private static String whyNone(DelayRule used, double[] curve, int lags) {
    if (!Arrays.stream(curve).allMatch(Double::isFinite)) {
      return " before the first missing estimate; give a longer series, or fewer gaps.";
    }
    if (curve.length < lags) {
      return " before a gap in the lags; give them from 1 on without a gap, as in 1..20.";
    }
    if (used instanceof DelayRule.Minimum) {
      return ": the curve has no minimum; raise the largest lag.";
    }
    return curve[0] > 0
        ? ": the curve stays above the share of I(1); raise the largest lag."
        : ": I(1) is not above 0, so there is no dependence to decay; use lag 1.";
  }
}
