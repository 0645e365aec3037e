package org.mutinfo.core.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns or the rows of a heat map, as stretches of a ruler.
 *
 * @param names what the pointer calls each
 */
record Strips(Ruler ruler, List<String> names, List<Double> from, List<Double> to) {
  /** Named strips along a side of this length, from the left or from the top. */
  static Strips of(NameAxis axis, double length, boolean fromTop) {
    List<Double> edges =
        Arrays.stream(axis.edges(length)).mapToObj(edge -> fromTop ? length - edge : edge).toList();
    List<Double> before = edges.subList(0, edges.size() - 1);
    List<Double> after = edges.subList(1, edges.size());
    return new Strips(
        new Ruler(Scale.LINEAR, false, 0, length),
        axis.names,
        fromTop ? after : before,
        fromTop ? before : after);
  }

  /** Neighbours meet halfway, unless they are so far apart that something between is absent. */
  static Strips of(HeatMap.Side places, Scale scale) {
    List<Double> values = ((HeatMap.Places) places).values();
    double[] gaps =
        IntStream.range(1, values.size())
            .mapToDouble(i -> values.get(i) - values.get(i - 1))
            .toArray();
    double usual =
        gaps.length == 0 ? 1 : Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
    IntToDoubleFunction reach =
        i -> (i >= 0 && i < gaps.length && gaps[i] <= 1.5 * usual ? gaps[i] : usual) / 2;
    List<Double> from =
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i) - reach.applyAsDouble(i - 1))
            .toList();
    List<Double> to =
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i) + reach.applyAsDouble(i))
            .toList();
    Ruler wide =
        Ruler.spanning(
            values.stream().mapToDouble(v -> v).toArray(),
            scale == Scale.TIME ? scale : Scale.LINEAR);
    Ruler ruler =
        values.isEmpty()
            ? wide
            : new Ruler(wide.scale(), wide.whole(), from.get(0), to.get(to.size() - 1));
    return new Strips(ruler, values.stream().map(ruler::describe).toList(), from, to);
  }

  Stream<List<String>> facts(String kind, DoubleUnaryOperator place) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                List.of(
                    kind,
                    Lettering.place(place.applyAsDouble(from.get(i))),
                    Lettering.place(place.applyAsDouble(to.get(i))),
                    names.get(i)));
  }
}
