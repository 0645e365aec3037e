package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.chart.Curve.Point;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The dashed curves of a plot, found for each line by the key columns that both tables have. */
final class References {
  static final References NONE = new References("", List.of(), List.of(), 1, false);

  private static final String LENGTH = Columns.LENGTH.name();

  private final String name;
  private final List<String> shared;
  private final List<String> own;
  private final double scale;
  private final boolean level;
  private final Map<List<String>, List<Trace>> byShared = new HashMap<>();

  private References(
      String name, List<String> shared, List<String> own, double scale, boolean level) {
    this.name = name;
    this.shared = shared;
    this.own = own;
    this.scale = scale;
    this.level = level;
  }

  static References of(Quantity quantity, Table table, Traces data, Run run) {
    // Against the length, a reference is a level line: its traces are then split by every lag.
    boolean level = data.along.equals(LENGTH) || !quantity.keys.contains(data.along);
    String along = level ? Columns.LAG.name() : data.along;
    Traces traces = new Traces(quantity.rows(table, run.part(0)), along, Band.NONE, run.part(0));
    List<Trace> all = traces.all;
    List<String> keys = new ArrayList<>(traces.keys);
    keys.remove(LENGTH);
    if (level) {
      all = all.stream().flatMap(trace -> trace.split(along).stream()).toList();
      keys.add(along);
    }
    Unit from = traces.unit.isEmpty() ? Unit.NATS : Unit.parse(traces.unit);
    Unit to = data.unit.isEmpty() ? Unit.NATS : Unit.parse(data.unit);
    References references =
        new References(
            keys.contains(Columns.ESTIMATOR.name()) ? "reference" : "true value",
            keys.stream().filter(data.keys::contains).toList(),
            keys.stream().filter(key -> !data.keys.contains(key)).toList(),
            to.fromNats(from.toNats(1)),
            level);
    Map<List<String>, Trace> longest = new LinkedHashMap<>();
    BinaryOperator<Trace> longer =
        BinaryOperator.maxBy(Comparator.comparingDouble(References::length));
    all.forEach(trace -> longest.merge(trace.texts(keys), trace, longer));
    for (Trace trace : longest.values()) {
      references
          .byShared
          .computeIfAbsent(trace.texts(references.shared), key -> new ArrayList<>())
          .add(trace);
    }
    return references;
  }

  private static double length(Trace trace) {
    String text = trace.about().getOrDefault(LENGTH, "");
    return text.matches("\\d+") ? Double.parseDouble(text) : 0;
  }

  /** The references of a panel's lines, each once, over the panel's range of x. */
  List<Curve> beside(List<Trace> lines, List<String> inLegend, Run run) {
    DoubleSummaryStatistics xs =
        lines.stream()
            .flatMap(line -> line.points().keySet().stream())
            .mapToDouble(x -> x)
            .summaryStatistics();
    Map<String, Curve> curves = new LinkedHashMap<>();
    for (Trace line : lines) {
      if (!name.isEmpty() && gotNoiseTwice(line)) {
        run.warn(
            "Lines whose series got noise twice are drawn without a reference ({} in all); add the noise in one step to compare them.");
        continue;
      }
      for (Trace found : byShared.getOrDefault(line.texts(shared), List.of())) {
        curves.computeIfAbsent(label(found, inLegend), label -> curve(label, found, xs));
      }
    }
    if (curves.isEmpty() && !name.isEmpty()) {
      run.warn(
          "The reference has no rows that match some panels ({} in all); compute it for the same systems, noise levels and lags.");
    }
    return List.copyOf(curves.values());
  }

  /** A reference that knows only the last level would be that of less noise. */
  private boolean gotNoiseTwice(Trace line) {
    String earlier = Columns.NOISE.name() + Schema.RENAMED;
    return !shared.contains(earlier)
        && !line.about().getOrDefault(earlier, "0").matches("0|" + Pattern.quote(Caption.MISSING));
  }

  /** A line's own reference takes its label, and so its colour. */
  private String label(Trace reference, List<String> inLegend) {
    if (own.isEmpty() && !inLegend.isEmpty() && shared.containsAll(inLegend)) {
      return Caption.of(reference.about(), inLegend);
    }
    List<String> telling = new ArrayList<>(inLegend.stream().filter(shared::contains).toList());
    telling.addAll(own);
    return telling.isEmpty() ? name : name + ", " + Caption.of(reference.about(), telling);
  }

  private Curve curve(String label, Trace trace, DoubleSummaryStatistics xs) {
    if (level) {
      double y = scale * trace.points().firstEntry().getValue().y();
      return Curve.of(label, new double[] {xs.getMin(), xs.getMax()}, new double[] {y, y})
          .asReference();
    }
    List<Point> points =
        List.copyOf(trace.points().subMap(xs.getMin(), true, xs.getMax(), true).values());
    return Curve.of(
            label,
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(point -> scale * point.y()).toArray())
        .asReference();
  }
}
