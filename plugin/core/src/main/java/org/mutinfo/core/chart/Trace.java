package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.mutinfo.core.Label;
import org.mutinfo.core.chart.Curve.Point;
import org.mutinfo.core.embedding.DelayRule;

/**
 * The rows of a table that differ only in x.
 *
 * @param about the text of each key column but x
 * @param points by x
 */
record Trace(Map<String, String> about, NavigableMap<Double, Point> points) {
  Trace(Map<String, String> about) {
    this(about, new TreeMap<>());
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

  Curve curve(String label) {
    return Curve.of(label, each(Point::x), each(Point::y))
        .withBand(each(Point::low), each(Point::high));
  }

  /** The first minimum along the lags from 1 on, or NaN. */
  double firstMinimum() {
    double[] curve = new double[points.size()];
    for (int i = 0; i < curve.length; i++) {
      Point point = points.get(i + 1.0);
      curve[i] = point == null ? Double.NaN : point.y();
    }
    return DelayRule.Minimum.STANDARD.find(curve).stream()
        .asDoubleStream()
        .findFirst()
        .orElse(Double.NaN);
  }

  private double[] each(ToDoubleFunction<Point> part) {
    return points.values().stream().mapToDouble(part).toArray();
  }
}
