package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Table;

/**
 * Brings each series of a table to a computation: group by group in order of first appearance, then
 * column by column, then window by window.
 */
public final class SeriesReader {
  /** Values held for series that are still being read. */
  private static final long OPEN_VALUES = 1 << 23;

  /** Values, and result cells, of the series that are computed side by side. */
  private static final long BATCH_VALUES = 1 << 20;

  /** What the most demanding estimator needs for one series on one thread. */
  private static final long WORKING_BYTES_PER_ROW = 128;

  private static final int BATCH_SERIES = 4096;
  private static final double SURVEY_SHARE = 0.05;

  private final Settled settled;
  private final Table table;
  private final Groups groups;
  private final Gathering gathering;
  private final Preparer preparer;

  /** One column of an entry. */
  public static final class Values {
    private final String name;
    private final double[] values;
    private final boolean category;

    Values(String name, double[] values, boolean category) {
      this.name = name;
      this.values = values;
      this.category = category;
    }

    /** The column's name in the table. */
    public String name() {
      return name;
    }

    /** The values in time order. Gaps are NaN. Nobody writes to the array. */
    public double[] values() {
      return values;
    }

    /** Whether the values are classes, numbered 0, 1, 2 as they first appear. */
    public boolean isCategory() {
      return category;
    }
  }

  /** One series, a pair, or all the columns that are read together. They are equally long. */
  public static final class Entry {
    private final Place place;
    private final List<Values> columns;
    private final boolean timed;
    private long number;

    Entry(Place place, List<Values> columns, boolean timed) {
      this.place = place;
      this.columns = List.copyOf(columns);
      this.timed = timed;
    }

    /** Its position among all the entries of its table, from 0. */
    public long number() {
      return number;
    }

    /** The values of {@link SeriesColumns#keyColumns}. */
    public Key key() {
      return place.key();
    }

    /** The value columns in the order of their choice, and then any second column. */
    public List<Values> columns() {
      return columns;
    }

    /** The names of the columns. */
    public List<String> names() {
      return columns.stream().map(Values::name).toList();
    }

    /** The column of this name. */
    public Values column(String name) {
      return columns.stream()
          .filter(column -> column.name.equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "The column " + NumberList.quote(name) + " is not among the value columns."));
    }

    /** Whether the table has a column that dates or counts its rows. */
    public boolean hasTime() {
      return timed;
    }

    /** The value column. */
    public double[] x() {
      return columns.get(0).values;
    }

    /** The second column, if there are just two. */
    public double @Nullable [] y() {
      return columns.size() == 2 ? columns.get(1).values : null;
    }

    /** The data as an estimator takes it. */
    public Sample sample(int seed) {
      double[] y = y();
      return (y == null ? Sample.of(x()) : Sample.of(x(), y)).withSeed(seed);
    }
  }

  /**
   * Surveys the table, which takes the first part of the run's progress, and refuses bad groups.
   */
  public SeriesReader(SeriesColumns columns, Table table, Run run) {
    this(columns, table, OPEN_VALUES, run);
  }

  SeriesReader(SeriesColumns columns, Table table, long openValues, Run run) {
    this.table = table;
    settled = new Settled(columns, table, run);
    groups = Groups.find(settled, table, run.part(SURVEY_SHARE), (group, row) -> {});
    gathering = new Gathering(settled, table, groups, openValues);
    preparer = new Preparer(settled, groups);
    if (groups.all().isEmpty()) {
      run.warn("The input table has no rows.");
    }
  }

  /** The number of series. Vectors and absent rows can make for more windows than are counted. */
  public int count() {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            groups.all().stream().mapToLong(group -> preparer.count(group.rows)).sum());
  }

  /** The names of the value columns, without any second column. */
  public List<String> names() {
    return Arrays.stream(settled.values).mapToObj(c -> table.schema().column(c).name()).toList();
  }

  /** The name of the column that was chosen or found to give the time, if there is one. */
  public Optional<String> timeName() {
    return Optional.ofNullable(settled.time)
        .map(time -> table.schema().column(time.column()).name());
  }

  /** As {@link #mapPlaces}, for a caller that needs only the group. */
  public <R> void map(
      long cellsPerResult, Run run, BiFunction<Entry, Run, R> compute, BiConsumer<Key, R> deliver) {
    mapPlaces(cellsPerResult, run, compute, (place, result) -> deliver.accept(place.key(), result));
  }

  /**
   * Computes something for each series, in parallel, and delivers the results in order on the
   * calling thread. A computation's run is about its one or two columns.
   *
   * @param cellsPerResult roughly how many numbers a result holds, to bound memory
   * @param run the one that the constructor was given
   */
  public <R> void mapPlaces(
      long cellsPerResult,
      Run run,
      BiFunction<Entry, Run, R> compute,
      BiConsumer<Place, R> deliver) {
    // Claimed before the reading, so that a branch which waits for memory holds none.
    long longest = groups.all().stream().mapToLong(group -> group.rows).max().orElse(0);
    long held = Math.max(longest, Math.min(table.size(), BATCH_VALUES)) * settled.values.length;
    run.part(0)
        .withMemory(
            WORKING_BYTES_PER_ROW * longest + Double.BYTES * held,
            turn -> read(new Batch<>(cellsPerResult, run, compute, deliver), run));
  }

  private <R> void read(Batch<R> batch, Run run) {
    gathering.forEach(
        cells ->
            preparer.prepare(
                cells, (entry, share) -> batch.add(entry, share * cells.group.rows), run.part(0)),
        run.part(0));
    batch.flush();
  }

  /** Series that wait to be computed side by side. */
  private final class Batch<R> {
    private final long cellsPerResult;
    private final Run run;
    private final BiFunction<Entry, Run, R> compute;
    private final BiConsumer<Place, R> deliver;
    private final List<Entry> entries = new ArrayList<>();
    private long added;
    private long weight;
    private double rows;

    Batch(long cells, Run run, BiFunction<Entry, Run, R> compute, BiConsumer<Place, R> deliver) {
      this.cellsPerResult = cells;
      this.run = run;
      this.compute = compute;
      this.deliver = deliver;
    }

    /** Takes a series that stands for so many of the table's rows. */
    void add(Entry entry, double tableRows) {
      entry.number = added++;
      entries.add(entry);
      rows += tableRows;
      weight += (long) entry.x().length * Math.max(1, entry.columns.size() / 2) + cellsPerResult;
      if (weight >= BATCH_VALUES || entries.size() >= BATCH_SERIES) {
        flush();
      }
    }

    void flush() {
      if (entries.isEmpty()) {
        return;
      }
      List<@Nullable R> results = new ArrayList<>(Collections.nCopies(entries.size(), null));
      int longest = entries.stream().mapToInt(entry -> entry.x().length).max().orElse(0);
      run.part((1 - SURVEY_SHARE) * rows / (double) Math.max(1, table.size()))
          .forEach(
              entries.size(),
              WORKING_BYTES_PER_ROW * longest,
              (i, turn) -> results.set(i, compute(entries.get(i), turn)));
      for (int i = 0; i < entries.size(); i++) {
        run.checkCancelled();
        deliver.accept(entries.get(i).place, Objects.requireNonNull(results.get(i)));
      }
      entries.clear();
      weight = 0;
      rows = 0;
    }

    private R compute(Entry entry, Run turn) {
      return compute.apply(
          entry,
          entry.columns.size() > 2 ? turn : turn.about(entry.names().toArray(String[]::new)));
    }
  }
}
