package org.mutinfo.core.pipeline;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Table;

/**
 * Collects the cells of each group from a table's rows. Memory follows the series in hand, not the
 * table: a series is let go at its last row, and groups that are interleaved beyond a budget are
 * read in several scans.
 */
final class Gathering {
  private final Settled settled;
  private final Table table;
  private final Groups groups;
  private final long openValues;
  private final int[] read;
  private final boolean[] isCategory;
  private final Set<String> missingWords;
  private final @Nullable Timeline time;

  /** The cells of one group, in the table's order. */
  static final class Cells {
    final Groups.Group group;

    /** For each of {@link Settled#read}; a category is the number of its class. */
    final double[][] columns;

    /** Empty unless the rows are placed or cut into windows. */
    final double[] times;

    private final Map<Object, Integer> classes = new HashMap<>();
    private int filled;

    private Cells(Groups.Group group, double[][] columns, double[] times) {
      this.group = group;
      this.columns = columns;
      this.times = times;
    }
  }

  Gathering(Settled settled, Table table, Groups groups, long openValues) {
    this.settled = settled;
    this.table = table;
    this.groups = groups;
    read = settled.read();
    this.openValues = openValues / Math.max(1, settled.values.length);
    isCategory = new boolean[read.length];
    for (int i = 0; i < read.length; i++) {
      isCategory[i] = settled.isCategory(read[i]);
    }
    Preparation preparation = settled.columns.selection.preparation();
    missingWords = Set.copyOf(preparation.missing());
    time = preparation.placesRows() || preparation.segment() > 0 ? settled.time : null;
  }

  /** Hands over the groups in order of first appearance. */
  void forEach(Consumer<Cells> next, Run run) {
    if (settled.columns.isVector()) {
      readVectors(next, run);
      return;
    }
    for (int first = 0, end; first < groups.all().size(); first = end) {
      end = endOfScan(first);
      readRows(first, end, next, run);
    }
  }

  private void readVectors(Consumer<Cells> next, Run run) {
    long[] position = {0};
    table.scan(
        run,
        row -> {
          double[][] vectors = new double[read.length][];
          Arrays.setAll(
              vectors, i -> row.get(read[i]) instanceof double[] vector ? vector : new double[0]);
          int longest = Arrays.stream(vectors).mapToInt(vector -> vector.length).max().orElse(0);
          Arrays.setAll(vectors, i -> vectors[i].length == 0 ? gaps(longest) : vectors[i]);
          next.accept(new Cells(groups.of(row, position[0]++), vectors, new double[0]));
        });
  }

  static double[] gaps(int length) {
    double[] gaps = new double[length];
    Arrays.fill(gaps, Double.NaN);
    return gaps;
  }

  /** The end of the longest run of groups, from {@code first}, that one scan can hold. */
  private int endOfScan(int first) {
    List<Groups.Group> all = groups.all();
    long open = 0;
    int oldest = first;
    for (int g = first; g < all.size(); g++) {
      while (all.get(oldest).lastRow < all.get(g).firstRow) {
        open -= all.get(oldest++).rows;
      }
      open += all.get(g).rows;
      if (open > openValues && oldest < g) {
        return g;
      }
    }
    return all.size();
  }

  private void readRows(int first, int end, Consumer<Cells> next, Run run) {
    @Nullable Cells[] open = new Cells[end - first];
    Deque<Cells> waiting = new ArrayDeque<>();
    long[] position = {-1};
    table.scan(
        run,
        row -> {
          Groups.Group group = groups.of(row, ++position[0]);
          if (group.index < first || group.index >= end) {
            return;
          }
          Cells cells = open[group.index - first];
          if (cells == null) {
            Limits.memory(group.rows, Double.BYTES * read.length);
            cells =
                new Cells(
                    group,
                    new double[read.length][group.rows],
                    new double[time == null ? 0 : group.rows]);
            open[group.index - first] = cells;
            waiting.add(cells);
          }
          add(row, cells);
          while (!waiting.isEmpty() && waiting.getFirst().group.lastRow <= position[0]) {
            open[waiting.getFirst().group.index - first] = null;
            next.accept(waiting.removeFirst());
          }
        });
  }

  private void add(Row row, Cells cells) {
    for (int i = 0; i < read.length; i++) {
      cells.columns[i][cells.filled] =
          isCategory[i] ? code(row.get(read[i]), cells.classes) : row.number(read[i]);
    }
    if (time != null) {
      cells.times[cells.filled] = time.at(row);
    }
    cells.filled++;
  }

  private double code(@Nullable Object cell, Map<Object, Integer> classes) {
    String text =
        cell instanceof Double number ? Label.number(number) : Objects.toString(cell, "").strip();
    if (text.isEmpty() || text.equals("NaN") || missingWords.contains(text)) {
      return Double.NaN;
    }
    return classes.computeIfAbsent(text, unseen -> classes.size());
  }
}
