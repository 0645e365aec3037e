package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Key;

/** Carries out a {@link Preparation}: turns the cells of a group into the series that it holds. */
final class Preparer {
  private final Settled settled;
  private final SeriesColumns columns;
  private final Preparation preparation;
  private final Groups groups;
  private final int[] read;
  private final FillValues fills;
  private final boolean startsAsText;

  /** A group's columns in time order, with the time of each row if that is needed. */
  private record Ordered(
      Key key, double[][] columns, double[] times, Timeline.@Nullable Pace pace) {}

  Preparer(Settled settled, Groups groups) {
    this.settled = settled;
    this.groups = groups;
    columns = settled.columns;
    preparation = columns.selection.preparation();
    read = settled.read();
    fills = new FillValues(preparation.missing());
    startsAsText = Place.startsAsText(columns);
  }

  /** The number of series in a group of so many rows. */
  long count(int rows) {
    return (long) (Place.namesColumns(columns) ? settled.values.length : 1)
        * (columns.isVector() ? 1 : windows(rows));
  }

  /**
   * Hands over each series with its share of the group: column by column, then window by window.
   */
  void prepare(Gathering.Cells cells, ObjDoubleConsumer<SeriesReader.Entry> next, Run run) {
    Ordered ordered = order(cells, run);
    double[][] values = ordered.columns;
    run.forEach(
        read.length, (i, turn) -> values[i] = clean(values[i], read[i], turn.about(name(read[i]))));
    boolean each = Place.namesColumns(columns);
    int series = each ? settled.values.length : 1;
    for (int s = 0; s < series; s++) {
      int[] slots =
          each
              ? IntStream.concat(
                      IntStream.of(s), IntStream.range(settled.values.length, read.length))
                  .toArray()
              : IntStream.range(0, read.length).toArray();
      int length = values[slots[0]].length;
      for (int slot : slots) {
        if (values[slot].length != length) {
          throw new InputException(
              "The two series differ in length: "
                  + length
                  + " and "
                  + values[slot].length
                  + " values.");
        }
      }
      int windows = windows(length);
      if (windows == 0) {
        run.about(name(read[slots[0]]))
            .warn(
                Warnings.Gravity.CAUTION,
                "{column} is shorter than one segment{each} and gives no result; choose shorter segments.");
      }
      for (int w = 0; w < windows; w++) {
        next.accept(entry(ordered, slots, w * preparation.step()), 1.0 / series / windows);
      }
    }
  }

  private int windows(int rows) {
    if (preparation.segment() == 0) {
      return 1;
    }
    return rows < preparation.segment()
        ? 0
        : (rows - preparation.segment()) / preparation.step() + 1;
  }

  private Ordered order(Gathering.Cells cells, Run run) {
    Timeline time = settled.time;
    Key key = cells.group.key;
    if (time == null) {
      return new Ordered(key, cells.columns, cells.times, null);
    }
    String name = columns.name(time.column());
    if (preparation.placesRows()) {
      Grid grid = new Grid(cells.times, time, name, groups.describe(cells.group), run);
      return new Ordered(
          key,
          Arrays.stream(cells.columns).map(grid::place).toArray(double[][]::new),
          grid.times,
          time.pace(grid.step, columns.schema));
    }
    Clock clock = cells.group.clock;
    if (clock.isDisordered()) {
      run.warn(
          Warnings.Gravity.INPUT,
          "The time in "
              + name
              + " repeats or turns back{each}, yet the rows count as they come; sort them, or choose the group columns (--group) if they hold several series.");
    } else if (clock.isUneven()) {
      run.warn(
          Warnings.Gravity.INPUT,
          "The time in "
              + name
              + " has uneven steps{each}, yet a lag counts rows; choose it as the time column (--time) to make gaps of absent rows.");
    }
    if (clock.runsBackwards()) {
      run.warn(
          Warnings.Gravity.NOTE,
          "The time in "
              + name
              + " falls{each}, so the rows are read from last to first; choose no time column (--time none) to keep their order.");
      Arrays.stream(cells.columns).forEach(Preparer::reverse);
      reverse(cells.times);
    }
    return new Ordered(key, cells.columns, cells.times, null);
  }

  private static void reverse(double[] values) {
    for (int i = 0, j = values.length - 1; i < j; i++, j--) {
      double first = values[i];
      values[i] = values[j];
      values[j] = first;
    }
  }

  private double[] clean(double[] values, int column, Run run) {
    if (settled.isCategory(column)) {
      return values;
    }
    double[] marked = fills.marked(values);
    FillValues.suspect(marked, run);
    return preparation.detrend() || preparation.season() > 0
        ? Detrending.residuals(marked, preparation.detrend(), preparation.season(), run)
        : marked;
  }

  private SeriesReader.Entry entry(Ordered ordered, int[] slots, int from) {
    List<SeriesReader.Values> parts = new ArrayList<>();
    for (int slot : slots) {
      double[] whole = ordered.columns[slot];
      double[] part =
          preparation.segment() == 0
              ? whole
              : Arrays.copyOfRange(whole, from, from + preparation.segment());
      boolean category = settled.isCategory(read[slot]);
      parts.add(
          new SeriesReader.Values(
              name(read[slot]), category ? byFirstAppearance(part) : part, category));
    }
    List<@Nullable Object> appended = new ArrayList<>();
    if (Place.namesColumns(columns)) {
      parts.forEach(part -> appended.add(part.name()));
    }
    if (preparation.segment() > 0) {
      appended.add(start(ordered.times, from));
    }
    return new SeriesReader.Entry(
        new Place(ordered.key, appended, ordered.pace), parts, settled.time != null);
  }

  private @Nullable Object start(double[] times, int from) {
    Timeline time = settled.time;
    if (time == null) {
      return startsAsText ? Integer.toString(from + 1) : (Object) (from + 1.0);
    }
    for (int row = from; row < from + preparation.segment(); row++) {
      if (!Double.isNaN(times[row])) {
        return startsAsText ? time.text(times[row]) : (Object) time.number(times[row]);
      }
    }
    return null;
  }

  private static double[] byFirstAppearance(double[] classes) {
    Map<Double, Integer> codes = new HashMap<>();
    double[] coded = new double[classes.length];
    for (int t = 0; t < coded.length; t++) {
      coded[t] =
          Double.isNaN(classes[t])
              ? Double.NaN
              : codes.computeIfAbsent(classes[t], unseen -> codes.size());
    }
    return coded;
  }

  private String name(int column) {
    return columns.schema.column(column).name();
  }
}
