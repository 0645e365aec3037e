package org.mutinfo.core.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.result.Grouping;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Table;

/**
 * How the mean of an estimator approaches a reference as the series grow: a row for each group,
 * estimator, setting, lag and length. The rate and the drift repeat on each length's row.
 *
 * <p>The first input is a summary. The reference is a table of true values or a long run's summary.
 * Estimates are accepted in place of either summary, and are aggregated first.
 */
public record Consistency() {
  /** The columns between the keys and the unit. */
  public static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(Columns.LENGTH, ResultColumns.COUNT),
              Stream.of(
                      "mean",
                      "reference",
                      "deviation",
                      "bias",
                      "bias_se",
                      "rmse",
                      "rate",
                      "drift",
                      "drift_se")
                  .map(ResultColumns::decimal))
          .toList();

  private static final int DRIFT_LENGTHS = 3;

  private record Point(
      int length, int count, double mean, double sd, Optional<ReferenceTable.Entry> entry) {
    double reference() {
      return entry.map(ReferenceTable.Entry::value).orElse(Double.NaN);
    }

    double bias() {
      return mean - reference();
    }

    double se() {
      return sd / Math.sqrt(count);
    }

    double biasSe() {
      return StrictMath.hypot(se(), entry.map(ReferenceTable.Entry::se).orElse(Double.NaN));
    }

    /** The root of the mean of (estimate − reference)² over the realizations. */
    double rmse() {
      return StrictMath.hypot(bias(), count == 1 ? 0 : sd * Math.sqrt((count - 1.0) / count));
    }

    double logLength() {
      return StrictMath.log(length);
    }
  }

  private record Slope(double value, double se) {}

  /** The output's columns for such inputs, or a refusal that says what they lack. */
  public Schema schema(Schema summary, Schema reference) {
    ResultColumns columns = columns(summary);
    new ReferenceTable(columns, referenceSchema(reference));
    return grouping(columns).schema(COLUMNS);
  }

  private static ResultColumns columns(Schema summary) {
    ResultColumns columns = new ResultColumns(Aggregate.summarized(summary));
    if (columns.kind == ResultColumns.Kind.TRUTH) {
      throw new InputException(
          "The first input holds true values. Give the summary first and the reference second.");
    }
    Stream.of(Columns.LENGTH, ResultColumns.COUNT, ResultColumns.SD).forEach(columns::numbers);
    return columns;
  }

  private static Schema referenceSchema(Schema reference) {
    try {
      return Aggregate.summarized(reference);
    } catch (InputException e) {
      throw new InputException("The reference cannot be used. " + e.getMessage(), e);
    }
  }

  private static Grouping grouping(ResultColumns columns) {
    return new Grouping(columns.schema, columns.keysWithout(Columns.LENGTH));
  }

  /** Writes the rows, with each group's lengths in ascending order. */
  public void run(Table summary, Table reference, Sink out, Run run) {
    ResultColumns columns = columns(summary.schema());
    ReferenceTable targets = new ReferenceTable(columns, referenceSchema(reference.schema()));
    targets.read(Aggregate.summarized(reference, run.part(0.1)), run.part(0.1));
    int length = columns.numbers(Columns.LENGTH);
    int count = columns.numbers(ResultColumns.COUNT);
    int sd = columns.numbers(ResultColumns.SD);
    Grouping grouping = grouping(columns);
    Map<Key, List<Point>> groups =
        grouping.collect(
            Aggregate.summarized(summary, run.part(0.4)),
            run.part(0.2),
            ArrayList::new,
            (points, row) ->
                points.add(
                    new Point(
                        length(row.number(length)),
                        (int) row.number(count),
                        row.number(columns.value),
                        row.number(sd),
                        targets.find(row, run))));
    groups.forEach(
        (key, points) -> {
          points.sort(Comparator.comparingInt(Point::length));
          for (int i = 1; i < points.size(); i++) {
            if (points.get(i).length == points.get(i - 1).length) {
              throw grouping.repeated(key, "the length " + points.get(i).length);
            }
          }
          write(points, cells -> out.add(grouping.row(key, cells)), run);
          run.advance(0.2 / groups.size());
        });
  }

  private static int length(double cell) {
    if (!(cell >= 1 && cell == (int) cell)) {
      throw new InputException(
          "Each row of the summary needs a whole length of 1 or more, but one has "
              + (Double.isNaN(cell) ? "none" : Label.number(cell))
              + ".");
    }
    return (int) cell;
  }

  private static void write(List<Point> points, Sink out, Run run) {
    double rate = rate(points);
    Slope drift = drift(points, run);
    for (Point point : points) {
      if (point.entry.isEmpty()) {
        run.warn(
            "The reference has no value for some rows ({}); give it the same system, noise and lag, and a long run the same estimator and setting too.");
      } else if (point.entry.get().length() <= point.length) {
        run.warn(
            Warnings.Gravity.RESULT,
            "The reference is no longer than the series of some rows ({}), so it is no better than they are; use a reference of greater 'length'.");
      }
      out.add(
          point.length,
          point.count,
          Sink.cell(point.mean),
          Sink.cell(point.reference()),
          Sink.cell(point.bias()),
          Sink.cell(point.bias()),
          Sink.cell(point.biasSe()),
          Sink.cell(point.rmse()),
          Sink.cell(rate),
          Sink.cell(drift.value),
          Sink.cell(drift.se));
    }
  }

  /** The slope of ln|deviation| on ln n, over the lengths where that logarithm exists. */
  private static double rate(List<Point> points) {
    SimpleRegression line = new SimpleRegression();
    for (Point point : points) {
      double logDeviation = StrictMath.log(Math.abs(point.bias()));
      if (Double.isFinite(logDeviation)) {
        line.addData(point.logLength(), logDeviation);
      }
    }
    return line.getSlope();
  }

  /**
   * The slope of the mean on ln n over the longest lengths. Its error comes from those of the
   * means, which are independent: the residuals of three points would have one degree of freedom.
   */
  private static Slope drift(List<Point> points, Run run) {
    List<Point> known = points.stream().filter(point -> Double.isFinite(point.mean)).toList();
    if (known.size() < DRIFT_LENGTHS) {
      run.warn(
          "Some groups ({}) have too few values of 'length'; give two for a rate, and three for a drift.");
      return new Slope(Double.NaN, Double.NaN);
    }
    List<Point> longest = known.subList(known.size() - DRIFT_LENGTHS, known.size());
    double centre = longest.stream().mapToDouble(Point::logLength).sum() / DRIFT_LENGTHS;
    double squares = 0;
    double products = 0;
    double variance = 0;
    for (Point point : longest) {
      double x = point.logLength() - centre;
      squares += x * x;
      products += x * (point.mean - longest.get(0).mean);
      variance += x * x * point.se() * point.se();
    }
    return new Slope(products / squares, Math.sqrt(variance) / squares);
  }
}
