package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.mutinfo.core.Label;
import org.mutinfo.core.chart.Curve.Point;
import org.mutinfo.core.embedding.Delay;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.LagCurve;

/**
 * The rows of a table that differ only in x.
 *
 * @param about the text of each key column but x
 * @param points by x
 * @param estimates the same for the rules that choose a delay, if x is the lag
 */
record Trace(
    Map<String, String> about, NavigableMap<Double, Point> points, List<LagCurve.Point> estimates) {
  Trace(Map<String, String> about) {
    this(about, new TreeMap<>(), new ArrayList<>());
  }

  /** The texts of these columns. */
  List<String> texts(List<String> columns) {
    return columns.stream().map(column -> about.getOrDefault(column, "")).toList();
  }

  /** A trace for each point, whose x becomes the key of this name. */
  List<Trace> split(String column) {
    List<Trace> singles = new ArrayList<>();
    points.forEach(
        (x, point) -> {
          Trace single = new Trace(new HashMap<>(about));
          single.about.put(column, Label.number(x));
          single.points.put(x, point);
          singles.add(single);
        });
    return singles;
  }

  Curve curve(String label, Plot.Marks marks) {
    Curve curve = Curve.of(label, List.copyOf(points.values()));
    return switch (marks) {
      case NONE -> curve;
      case FIRST_MINIMUM -> curve.withFirstMinimum(find(DelayRule.Minimum.STANDARD));
      // Without the first lags, an earlier valley could be missed.
      case DELAY ->
          isOfTwoColumns() || points.containsKey(1.0)
              ? curve.withMark(mark(DelayRule.Judging.usual(isOfTwoColumns())))
              : curve;
    };
  }

  private Curve.Mark mark(DelayRule.Judging rule) {
    Delay delay = rule.read(new LagCurve(estimates));
    double lag = delay.lag().isPresent() ? delay.lag().getAsInt() : Double.NaN;
    return delay
        .valley()
        .map(span -> new Curve.Mark(rule.label(), lag, span.from(), span.to()))
        .orElse(new Curve.Mark(rule.label(), lag));
  }

  private boolean isOfTwoColumns() {
    // One column is most like itself, so a curve that is highest at lag 0 may well be of one.
    Point zero = points.get(0.0);
    return points.firstKey() < 0
        || (zero != null && points.values().stream().anyMatch(point -> point.y() > zero.y()))
        || !about.getOrDefault(Quantity.WITH, Caption.MISSING).equals(Caption.MISSING);
  }

  /** What a rule finds along the lags from 1 on, or NaN. */
  private double find(DelayRule rule) {
    double[] curve = new double[points.size()];
    for (int i = 0; i < curve.length; i++) {
      Point point = points.get(i + 1.0);
      curve[i] = point == null ? Double.NaN : point.y();
    }
    return rule.find(curve).stream().asDoubleStream().findFirst().orElse(Double.NaN);
  }
}
