package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * Gives each named column its row and its column in a heat map. Pairs among one set of columns fill
 * a square; columns against a target, or alone, make a list.
 */
final class PairGrid {
  /** Up to so many names keep the table's order, in which a reader can look them up. */
  private static final int FEW = 40;

  /** The cells of a larger square would be too small to see or to point at. */
  private static final int MOST = 300;

  /**
   * One value.
   *
   * @param with empty for a column alone
   */
  record Pair(String column, String with, double value, boolean significant, String note) {}

  private final List<String> down;
  private final List<String> across;
  private final boolean square;
  private final boolean turned;

  PairGrid(List<Pair> pairs, Run run) {
    List<String> columns = pairs.stream().map(Pair::column).distinct().toList();
    List<String> withs = pairs.stream().map(Pair::with).distinct().toList();
    square =
        columns.size() > 1
            && withs.size() > 1
            && !Collections.disjoint(new HashSet<>(columns), withs);
    turned = !square && withs.size() > columns.size();
    if (square) {
      down = order(pairs, run);
      across = down;
    } else {
      down = turned ? withs : columns;
      across = turned ? columns : withs;
    }
  }

  HeatMap map(Collection<Pair> pairs, boolean mirrored, String quantity, double full) {
    Map<String, Integer> rows = positions(down);
    Map<String, Integer> columns = positions(across);
    Map<List<Integer>, HeatMap.Cell> cells = new LinkedHashMap<>();
    // A pair that the table has both ways round keeps both values.
    for (boolean swapped : square && mirrored ? List.of(false, true) : List.of(turned)) {
      for (Pair pair : pairs) {
        Integer row = rows.get(swapped ? pair.with : pair.column);
        Integer column = columns.get(swapped ? pair.column : pair.with);
        if (row != null && column != null) {
          cells.putIfAbsent(
              List.of(row, column),
              new HeatMap.Cell(column, row, pair.value, pair.significant, pair.note));
        }
      }
    }
    return new HeatMap(
        new HeatMap.Names(across),
        new HeatMap.Names(down),
        List.copyOf(cells.values()),
        quantity,
        full);
  }

  private static Map<String, Integer> positions(List<String> names) {
    return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
  }

  private static List<String> order(List<Pair> pairs, Run run) {
    Map<String, Double> largest = new LinkedHashMap<>();
    Map<String, Integer> firsts = new HashMap<>();
    for (Pair pair : pairs) {
      largest.merge(pair.column, strength(pair), Math::max);
      largest.merge(pair.with, strength(pair), Math::max);
      firsts.merge(pair.column, 1, Integer::sum);
    }
    List<String> names = new ArrayList<>(largest.keySet());
    if (names.size() <= FEW) {
      // Of all pairs, a table's first column opens the most, however the rows were sorted since.
      names.sort(Comparator.comparingInt(name -> -firsts.getOrDefault(name, 0)));
      return names;
    }
    names.sort(Comparator.comparingDouble(name -> -largest.getOrDefault(name, 0.0)));
    run.warn(
        Warnings.Gravity.NOTE,
        "The heat map leaves out the least dependent columns ({} in all), since it holds "
            + MOST
            + "; the table has them all.",
        names.size() - MOST);
    return chained(names.subList(0, Math.min(MOST, names.size())), pairs);
  }

  /**
   * Takes next the column that depends most on any taken so far, as Prim's algorithm does. So
   * columns that depend on each other stand together, and show as a block on the diagonal.
   */
  private static List<String> chained(List<String> names, List<Pair> pairs) {
    Map<String, Integer> positions = positions(names);
    double[][] strengths = new double[names.size()][names.size()];
    for (Pair pair : pairs) {
      Integer a = positions.get(pair.column);
      Integer b = positions.get(pair.with);
      if (a != null && b != null) {
        strengths[a][b] = Math.max(strengths[a][b], strength(pair));
        strengths[b][a] = strengths[a][b];
      }
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
    double[] pull = new double[names.size()];
    List<String> chain = new ArrayList<>();
    while (!left.isEmpty()) {
      Integer next = Collections.max(left, Comparator.comparingDouble(i -> pull[i]));
      // Where a block ends, the next begins with the most dependent column that is left.
      int first = left.get(0);
      if (pull[next] < Arrays.stream(strengths[first]).max().orElse(0) / 2) {
        next = first;
      }
      left.remove(next);
      chain.add(names.get(next));
      for (int i : left) {
        pull[i] = Math.max(pull[i], strengths[next][i]);
      }
    }
    return chain;
  }

  private static double strength(Pair pair) {
    return Double.isFinite(pair.value) && !pair.column.equals(pair.with) ? pair.value : 0;
  }
}
