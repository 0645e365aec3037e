package org.mutinfo.core.result;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;

/**
 * The roles of a result table's columns: the value, the keys that say what a row is about, and the
 * measures that vary with the value.
 */
public final class ResultColumns {
  public static final Column RULE = new Column("rule", Column.Type.TEXT);
  public static final Column COUNT = new Column("count", Column.Type.INT);
  public static final Column MEAN = decimal("mean");
  public static final Column SD = decimal("sd");
  public static final Column SE = decimal("se");
  public static final Column NULL_HYPOTHESIS = new Column("null_hypothesis", Column.Type.TEXT);
  public static final Column P = decimal("p");
  public static final Column P_CORRECTED = decimal("p_corrected");
  public static final Column SURROGATES = new Column("surrogates", Column.Type.INT);

  /** The keys that say what was computed, in the order in which they follow the group columns. */
  public static final List<Column> METHOD =
      List.of(Columns.ESTIMATOR, Columns.SETTING, RULE, Columns.LAG);

  /** What an estimator reports beside the estimate. A rule gives each realization its own. */
  static final List<Column> DETAILS =
      List.of(Columns.BINS, Columns.K, Columns.H1, Columns.H2, Columns.PAIRS, Estimation.THINNING);

  /** What a table holds. Steps rename group columns that collide, so their own names tell. */
  public enum Kind {
    ESTIMATES,
    DELAYS,
    TRUTH,
    SUMMARY,
    OTHER
  }

  public final Schema schema;

  /** What the table holds. */
  public final Kind kind;

  /** The position of the value column. */
  public final int value;

  /** Finds the value column by itself. */
  public ResultColumns(Schema schema) {
    this(schema, null);
  }

  /** Takes the value column with this name, or the usual one for null. */
  public ResultColumns(Schema schema, @Nullable String valueName) {
    this.schema = schema;
    kind = kindOf(schema);
    value = requireNumbers(schema, valueName == null ? usualValue(kind) : valueName);
  }

  public static Column decimal(String name) {
    return new Column(name, Column.Type.DOUBLE);
  }

  private static Kind kindOf(Schema schema) {
    if (!has(schema, Columns.MI)) {
      return has(schema, MEAN) ? Kind.SUMMARY : Kind.OTHER;
    }
    if (has(schema, Columns.PAIRS)) {
      return Kind.ESTIMATES;
    }
    if (has(schema, RULE) && has(schema, Columns.LAG)) {
      return Kind.DELAYS;
    }
    return has(schema, SE) && !has(schema, Columns.ESTIMATOR) ? Kind.TRUTH : Kind.ESTIMATES;
  }

  private static String usualValue(Kind kind) {
    return switch (kind) {
      case ESTIMATES, TRUTH -> Columns.MI.name();
      case DELAYS -> Columns.LAG.name();
      case SUMMARY -> MEAN.name();
      case OTHER ->
          throw new InputException(
              "The table has no column 'mi' or 'mean', so it holds neither estimates nor their summary.");
    };
  }

  private static int requireNumbers(Schema schema, String name) {
    int index = schema.require(name);
    if (!schema.column(index).type().isNumber()) {
      throw new InputException("The column " + NumberList.quote(name) + " must hold numbers.");
    }
    return index;
  }

  private static boolean has(Schema schema, Column column) {
    return schema.indexOf(column.name()) >= 0;
  }

  /** Whether the table has a column of this name. */
  public boolean has(Column column) {
    return has(schema, column);
  }

  /** The position of one of our columns, or -1. */
  public int find(Column column) {
    return schema.indexOf(column.name());
  }

  /** The position of one of our numeric columns, or a refusal. */
  public int numbers(Column column) {
    return requireNumbers(schema, column.name());
  }

  public boolean isAmong(int index, List<Column> columns) {
    return columns.stream().anyMatch(column -> find(column) == index);
  }

  /** The group columns and then the method's, without the unit and without the given ones. */
  public int[] keysWithout(Column... left) {
    IntStream groups = IntStream.range(0, schema.size()).filter(this::isKey);
    return withMethod(groups).filter(c -> !isAmong(c, List.of(left))).toArray();
  }

  /** These group columns and then the method's, without the unit and the value. */
  IntStream withMethod(IntStream groups) {
    return IntStream.concat(
            groups.filter(c -> !isAmong(c, METHOD) && c != find(Columns.UNIT)),
            METHOD.stream().mapToInt(this::find).filter(c -> c >= 0 && !isMeasure(c)))
        .filter(c -> c != value)
        .distinct();
  }

  private boolean isKey(int index) {
    Column.Type type = schema.column(index).type();
    if (isMeasure(index) || type == Column.Type.VECTOR || index == find(Place.TIME_UNIT)) {
      return false;
    }
    // Decimals that were appended to a result are derived from it; as keys they would split every
    // group. Should they be keys after all, the rows that then coincide are refused.
    boolean appended = IntStream.range(0, index).anyMatch(c -> c == value || isMeasure(c));
    return type != Column.Type.DOUBLE
        || !appended
        || isAmong(index, List.of(Columns.NOISE, Place.START));
  }

  private boolean isMeasure(int index) {
    return switch (kind) {
      case ESTIMATES ->
          index == find(Columns.MI)
              || isAmong(index, DETAILS)
              || (has(NULL_HYPOTHESIS) && index == find(SURROGATES))
              || (has(TransferColumns.FAR_LAG) && isAmong(index, TransferColumns.ALL));
      case DELAYS ->
          isAmong(index, List.of(Columns.LAG, Columns.MI))
              || (index > find(Columns.MI) && isAmong(index, DelayColumns.ALL));
      case TRUTH -> isAmong(index, List.of(Columns.MI, SE));
      case SUMMARY -> isAmong(index, Aggregate.COLUMNS);
      case OTHER -> false;
    };
  }

  /** A column's name for a message. */
  public String name(int index) {
    return NumberList.quote(schema.column(index).name());
  }
}
