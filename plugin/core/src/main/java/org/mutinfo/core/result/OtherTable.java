package org.mutinfo.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * Finds the lag, the value and the keys of a table that none of our steps wrote, such as a
 * GroupBy's.
 */
public final class OtherTable {
  private static final String LAG = Columns.LAG.name();
  private static final Pattern AGGREGATED = Pattern.compile("[^(]*[^( ]\\(.+\\)");

  /** Names of the mutual information, the likeliest first. */
  private static final List<Pattern> INFORMATION =
      Stream.of(
              "mean\\((mi|mean)\\)",
              "(median|first|last)\\((mi|mean)\\)",
              "a?mi|mutual.?information")
          .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE))
          .toList();

  private OtherTable() {}

  /** The position of the column that is plainly the lag, or -1. */
  public static int lag(Schema schema) {
    int lag = schema.indexOf(LAG);
    for (int c = 0; lag < 0 && c < schema.size(); c++) {
      boolean named = schema.column(c).name().matches("(?i)lags?|delay|tau|τ");
      // In our own tables, such a column is one of the user's groups.
      boolean ours =
          schema.indexOf(Columns.UNIT.name()) >= 0 && schema.indexOf(Columns.ESTIMATOR.name()) >= 0;
      lag = named && !ours && schema.column(c).type().isNumber() ? c : -1;
    }
    return lag;
  }

  /** The columns with the chosen one, or else one that is plainly the lag, under the name lag. */
  public static Schema withLag(Schema schema, @Nullable String chosen) {
    int lag = chosen == null ? lag(schema) : schema.require(chosen);
    if (lag < 0 || lag == schema.indexOf(LAG)) {
      return schema;
    }
    List<Column> others = new ArrayList<>(schema.columns());
    Column renamed = others.remove(lag).renamed(LAG);
    List<Column> all = new ArrayList<>(Schema.joined(others, List.of(renamed)).columns());
    all.add(lag, all.remove(all.size() - 1));
    return new Schema(all);
  }

  /** The table's rows under the columns of {@link #withLag(Schema, String)}. */
  public static Table withLag(Table table, @Nullable String chosen) {
    Schema schema = withLag(table.schema(), chosen);
    return new Table() {
      @Override
      public Schema schema() {
        return schema;
      }

      @Override
      public long size() {
        return table.size();
      }

      @Override
      public void scan(Consumer<Row> reader) {
        table.scan(reader);
      }
    };
  }

  /** Whether this is a name of the mutual information. */
  public static boolean isInformation(String name) {
    return INFORMATION.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  /**
   * The column that is named like the mutual information, or else the only one that can be meant.
   */
  public static String value(Schema schema) {
    List<String> numbers =
        schema.columns().stream()
            .filter(column -> column.type().isNumber() && !column.name().equals(LAG))
            .map(Column::name)
            .toList();
    if (schema.indexOf(LAG) < 0 || numbers.isEmpty()) {
      throw new InputException(
          "The table has no column 'mi' or 'mean', nor a lag with a value beside it. Estimate first, or choose the lag column and the value column.");
    }
    return INFORMATION.stream()
        .flatMap(pattern -> numbers.stream().filter(pattern.asMatchPredicate()))
        .findFirst()
        .or(() -> numbers.stream().findFirst().filter(only -> numbers.size() == 1))
        .orElseThrow(
            () ->
                new InputException(
                    "The table has no column 'mi' or 'mean'. Choose the value column, such as "
                        + NumberList.quote(numbers.get(numbers.size() - 1))
                        + "."));
  }

  /** Whether a column that could be a key holds a further value instead. */
  public static boolean isValue(Schema schema, int index, int value) {
    Column column = schema.column(index);
    if (Stream.of(Columns.LAG, Columns.LENGTH, Columns.NOISE, Columns.REALIZATION)
        .anyMatch(ours -> ours.name().equals(column.name()))) {
      return false;
    }
    int lag = schema.indexOf(LAG);
    return AGGREGATED.matcher(column.name()).matches()
        || (column.type().isNumber() && index > value)
        || (column.type() == Column.Type.DOUBLE && lag >= 0 && index > lag);
  }
}
