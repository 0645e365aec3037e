package org.mutinfo.core.chart;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The names along one side of a heat map. Where there is no room for all, those with the largest
 * cells keep their name and the room for it, and the others shrink.
 */
final class NameAxis {
  /** The distance that one name needs from the next. */
  private static final double PITCH = 12.5;

  /** What a row without a name keeps if it can, so that the pointer finds it. */
  private static final double THIN = 2;

  final List<String> names;

  /** The names' positions, by their largest cell. */
  private final List<Integer> ranking;

  NameAxis(List<String> names, List<HeatMap.Cell> cells, ToIntFunction<HeatMap.Cell> index) {
    this.names = names;
    double[] largest = new double[names.size()];
    for (HeatMap.Cell cell : cells) {
      if (cell.value() > largest[index.applyAsInt(cell)]) {
        largest[index.applyAsInt(cell)] = cell.value();
      }
    }
    ranking =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -largest[i]))
            .toList();
  }

  /** Whether the names can stand level, side by side. */
  boolean fitsLevel(double length) {
    return depth() <= length / names.size();
  }

  /** The room that the names need at a right angle to their side. */
  double depth() {
    return 8 + names.stream().mapToDouble(Lettering.TICK::width).max().orElse(0);
  }

  private Set<Integer> named(double length) {
    double room = Math.max(length / PITCH / 2, (length - THIN * names.size()) / (PITCH - THIN));
    return Set.copyOf(ranking.subList(0, (int) Math.min(names.size(), room)));
  }

  /** Where each name's strip starts along a side of this length, and where the last ends. */
  double[] edges(double length) {
    Set<Integer> named = named(length);
    int rest = names.size() - named.size();
    double wide = rest == 0 ? length / names.size() : PITCH;
    double[] edges = new double[names.size() + 1];
    for (int i = 0; i < names.size(); i++) {
      edges[i + 1] = edges[i] + (named.contains(i) ? wide : (length - wide * named.size()) / rest);
    }
    return edges;
  }

  void drawLevel(Sheet sheet, double left, double length, double baseline) {
    double each = length / names.size();
    for (int i = 0; i < names.size(); i++) {
      Lettering.TICK.drawCentred(sheet, names.get(i), left + (i + 0.5) * each, baseline, each);
    }
  }

  /**
   * Draws them to the left of an edge that runs down from a point. Long runs without names are
   * counted.
   */
  void draw(Sheet sheet, double edge, double top, double length, double depth) {
    Set<Integer> named = named(length);
    double[] edges = edges(length);
    for (int from = 0, to = 0; from < names.size(); from = to) {
      to = from + 1;
      while (!named.contains(from) && to < names.size() && !named.contains(to)) {
        to++;
      }
      double baseline = top + (edges[from] + edges[to]) / 2 + 4;
      if (named.contains(from)) {
        Lettering.TICK.draw(
            sheet,
            Lettering.TICK.fit(names.get(from), depth - 5),
            edge - 5,
            baseline,
            Sheet.Anchor.END);
      } else if (edges[to] - edges[from] >= PITCH) {
        Lettering.TICK.draw(
            sheet, (to - from) + " more", edge - 5, baseline, Sheet.Anchor.END, Color.GRAY);
      }
    }
  }
}
