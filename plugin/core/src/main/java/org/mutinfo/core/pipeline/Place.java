package org.mutinfo.core.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Sink;

/**
 * Where in its table a series came from: the group, and the column and window where there are
 * several. It writes a step's rows as {@link SeriesColumns#output} lays them out. Places are equal
 * if they write the same cells.
 */
public final class Place {
  /** The value column, where each of several is a series. */
  public static final Column COLUMN = new Column("column", Column.Type.TEXT);

  /** The second column, beside {@link #COLUMN}. */
  public static final Column WITH = new Column("with", Column.Type.TEXT);

  /** A window's first time, or its first row from 1. It is text, as in ISO 8601, for dates. */
  public static final Column START = new Column("start", Column.Type.DOUBLE);

  /** The lag in time, where a time column is chosen. */
  public static final Column LAG_TIME = new Column("lag_time", Column.Type.DOUBLE);

  /** The unit of {@link #LAG_TIME}: as in days, or the name of a time column of numbers. */
  public static final Column TIME_UNIT = new Column("time_unit", Column.Type.TEXT);

  /** The appended columns that tell results apart. */
  public static final List<Column> KEYS = List.of(COLUMN, WITH, START);

  /** Hides the errors of arithmetic, as in 7 × 0.01, and a clock's jitter. */
  private static final MathContext DIGITS = new MathContext(6);

  private final Key key;
  private final List<@Nullable Object> appended;
  private final Timeline.@Nullable Pace pace;

  Place(Key key, List<@Nullable Object> appended, Timeline.@Nullable Pace pace) {
    this.key = key;
    this.appended = appended;
    this.pace = pace;
  }

  /** The columns that follow a step's own. */
  static List<Column> columns(SeriesColumns series, List<Column> own) {
    Preparation preparation = series.selection.preparation();
    List<Column> columns = new ArrayList<>();
    if (namesColumns(series)) {
      columns.addAll(series.hasSecond() ? List.of(COLUMN, WITH) : List.of(COLUMN));
    }
    if (preparation.segment() > 0) {
      columns.add(startsAsText(series) ? new Column(START.name(), Column.Type.TEXT) : START);
    }
    if (preparation.placesRows() && own.contains(Columns.LAG)) {
      columns.addAll(List.of(LAG_TIME, TIME_UNIT));
    }
    return columns;
  }

  static boolean namesColumns(SeriesColumns series) {
    ColumnSet set = series.selection.columns();
    return set != null && !set.together();
  }

  /** Whether dates are to be expected. The output's types are fixed before any row is seen. */
  static boolean startsAsText(SeriesColumns series) {
    String time = series.selection.preparation().time();
    return !series.isVector()
        && series.schema.columns().stream()
            .filter(column -> time == null || column.name().equals(time))
            .filter(column -> !series.isGroup(series.schema.indexOf(column.name())))
            .anyMatch(
                column ->
                    (column.hostType() instanceof TimeHint hint && hint.holdsDates())
                        || (!column.type().holdsSeries()
                            && (time != null || Timeline.isNamed(column.name()))));
  }

  /** The values of {@link SeriesColumns#keyColumns}. */
  public Key key() {
    return key;
  }

  /** The same place with only these of its keys, for a step that merges groups. */
  public Place keeping(int[] keys) {
    return new Place(Key.of(key::get, keys), appended, pace);
  }

  /**
   * A sink for the cells of a step's {@code own} columns, which sends whole rows to {@code out}.
   */
  public Sink rows(Sink out, List<Column> own) {
    int lag = pace == null ? -1 : own.indexOf(Columns.LAG);
    return cells -> {
      List<@Nullable Object> row = new ArrayList<>(Arrays.asList(cells));
      row.addAll(appended);
      if (pace != null && lag >= 0) {
        row.add(
            cells[lag] instanceof Number rows ? inTime(rows.doubleValue() * pace.amount()) : null);
        row.add(pace.unit());
      }
      out.add(key.followedBy(row.toArray()));
    };
  }

  private static @Nullable Double inTime(double amount) {
    return Double.isNaN(amount) ? null : new BigDecimal(amount).round(DIGITS).doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && key.equals(place.key) && appended.equals(place.appended);
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + appended.hashCode();
  }
}
