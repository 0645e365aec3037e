package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Grouping;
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
 * The delay of each curve in a table of estimates, of true values or of a summary's means. Each
 * realization keeps its own row, so that the delays can be aggregated.
 *
 * @param rule how the delay is read off a curve
 */
public record FirstMinimum(DelayRule rule) implements Step {
  /** The columns between the keys and the unit. */
  public static final List<Column> COLUMNS = List.of(ResultColumns.RULE, Columns.LAG, Columns.MI);

  @Override
  public Schema schema(Schema input) {
    return grouping(new ResultColumns(input)).schema(COLUMNS);
  }

  private static Grouping grouping(ResultColumns columns) {
    if (columns.kind == ResultColumns.Kind.DELAYS) {
      throw new InputException("The table holds delays already, not curves of I against the lag.");
    }
    columns.numbers(Columns.LAG);
    return new Grouping(columns.schema, columns.keysWithout(Columns.LAG));
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    ResultColumns columns = new ResultColumns(input.schema());
    Grouping grouping = grouping(columns);
    int lagColumn = columns.numbers(Columns.LAG);
    Map<Key, Values> curves =
        grouping.collect(
            input,
            run.part(0.8),
            Values::new,
            (points, row) -> {
              double lag = row.number(lagColumn);
              if (lag >= 1 && lag == Math.rint(lag)) {
                points.add(lag);
                points.add(row.number(columns.value));
              }
            });
    String label = rule.label();
    curves.forEach(
        (key, values) -> {
          double[] points = values.toArray();
          double[] curve = curve(points, grouping, key);
          OptionalInt delay = rule.find(curve);
          if (delay.isPresent()) {
            out.add(grouping.row(key, label, delay.getAsInt(), curve[delay.getAsInt() - 1]));
          } else {
            run.warn(whyNone(curve, points.length / 2));
            out.add(grouping.row(key, label, null, null));
          }
          run.advance(0.2 / curves.size());
        });
  }

  /** The values from lag 1 to the first lag without a row, out of lags and values in turn. */
  private static double[] curve(double[] points, Grouping grouping, Key key) {
    double[] curve = new double[points.length / 2];
    boolean[] seen = new boolean[curve.length + 1];
    for (int i = 0; i < points.length; i += 2) {
      if (points[i] <= curve.length) {
        int lag = (int) points[i];
        if (seen[lag - 1]) {
          throw grouping.repeated(key, "lag " + lag);
        }
        seen[lag - 1] = true;
        curve[lag - 1] = points[i + 1];
      }
    }
    int length = 0;
    while (seen[length]) {
      length++;
    }
    if (length == 0) {
      throw new InputException(
          "A delay needs the lags from 1 on without a gap, as in 1..20, but "
              + grouping.describe(key)
              + " has no lag 1.");
    }
    return Arrays.copyOf(curve, length);
  }

  private String whyNone(double[] curve, int lags) {
    if (!Arrays.stream(curve).allMatch(Double::isFinite)) {
      return "Curves that have no delay before their first missing estimate: {}.";
    }
    if (curve.length < lags) {
      return "Curves that have no delay before a gap in their lags: {}. Give the lags from 1 on without a gap, as in 1..20.";
    }
    if (rule instanceof DelayRule.Minimum) {
      return "Curves without a minimum: {}. Raise the largest lag.";
    }
    return curve[0] > 0
        ? "Curves that stay above the share of I(1): {}. Raise the largest lag."
        : "Curves that cannot decay, because I(1) is not above 0: {}.";
  }
}
