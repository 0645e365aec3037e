package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Source;

/**
 * A table of realizations of one system, ordered by length and then by realization. A system with a
 * second observable has it in a last column, {@code y}.
 *
 * @param system what to run
 * @param lengths the numbers of values in a series
 * @param realizations how many series of each length; they are numbered from 1
 * @param seed picks the starting states
 * @param layout a row for each value or for each series
 */
public record Generation(
    DynamicalSystem system, List<Integer> lengths, int realizations, int seed, Layout layout)
    implements Source {
  private static final int VALUES_AT_ONCE = 1 << 20;

  /** How series are laid out. */
  public enum Layout {
    /** One row for each value: {@code system, length, realization, t, x}. */
    LONG,
    /** One row for each series: {@code system, length, realization, x}, with x a vector. */
    VECTOR
  }

  /** Refuses sizes past the limits. */
  public Generation {
    lengths = List.copyOf(lengths);
    Limits.within("The number of lengths", lengths.size(), 1, Limits.LIST_ENTRIES);
    lengths.forEach(length -> Limits.within("The length", length, 1, Limits.LENGTH));
    if (Set.copyOf(lengths).size() < lengths.size()) {
      throw new InputException("A length is given twice.");
    }
    Limits.within("The number of realizations", realizations, 1, Limits.REALIZATIONS);
    Limits.outputRows((double) rowsPerRealization(lengths, layout) * realizations);
  }

  private static long rowsPerRealization(List<Integer> lengths, Layout layout) {
    return layout == Layout.VECTOR ? lengths.size() : lengths.stream().mapToLong(n -> n).sum();
  }

  /** The number of rows that {@link #run} writes. */
  public long size() {
    return rowsPerRealization(lengths, layout) * realizations;
  }

  @Override
  public Schema schema() {
    List<Column> columns =
        new ArrayList<>(List.of(Columns.SYSTEM, Columns.LENGTH, Columns.REALIZATION));
    if (layout == Layout.LONG) {
      columns.add(Columns.T);
    }
    for (Column values : List.of(Columns.X, Columns.Y).subList(0, observables().size())) {
      columns.add(layout == Layout.LONG ? values : new Column(values.name(), Column.Type.VECTOR));
    }
    return new Schema(columns);
  }

  private List<DynamicalSystem> observables() {
    return Stream.concat(Stream.of(system), system.second().stream()).toList();
  }

  @Override
  public void run(Sink out, Run run) {
    double values = (double) rowsPerRealization(lengths, Layout.LONG) * realizations;
    for (int length : lengths) {
      int atOnce = Math.max(1, Math.min(4096, VALUES_AT_ONCE / length));
      for (int first = 1; first <= realizations; first += atOnce) {
        int count = Math.min(atOnce, realizations - first + 1);
        int from = first;
        run.part((double) count * length / values)
            .withMemory(
                (long) Double.BYTES * count * length * observables().size(),
                part -> write(length, from, count, out, part));
      }
    }
  }

  private void write(int length, int first, int count, Sink out, Run run) {
    List<DynamicalSystem> observables = observables();
    double[][][] series = new double[count][][];
    run.part(0.3)
        .forEach(
            count,
            (i, turn) ->
                series[i] =
                    observables.stream()
                        .map(
                            each ->
                                each.realization(
                                    seed, length, first + i, turn.part(1.0 / observables.size())))
                        .toArray(double[][]::new));
    String label = system.label();
    Integer size = length;
    for (int i = 0; i < count; i++) {
      Integer realization = first + i;
      Run writing = run.part(0.7 / count);
      if (layout == Layout.VECTOR) {
        out.add(new Key(label, size, realization).followedBy((Object[]) series[i]));
      } else {
        for (int t = 1; t <= length; t++) {
          Object[] cells = new Object[4 + series[i].length];
          cells[0] = label;
          cells[1] = size;
          cells[2] = realization;
          cells[3] = t;
          for (int c = 0; c < series[i].length; c++) {
            cells[4 + c] = series[i][c][t - 1];
          }
          out.add(cells);
          if (t % 1024 == 0) {
            writing.advance(1024.0 / length);
          }
        }
      }
      writing.advance(1);
    }
  }
}
