package org.mutinfo.cli.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.cli.file.ColumnNames;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.cli.file.Field.Role;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.result.DelayColumns;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;

/**
 * Gives the columns of a saved result the types that they had before it was saved. Group columns
 * stand first and keep their text; from the first of ours on, our names say what a column holds.
 */
public final class ResultFields {
  /** The columns of which one follows the group columns of every result. */
  public static final List<String> OPENERS = List.of("estimator", "setting", "rule", "lag", "mi");

  private static final String MEAN = "mean";
  private static final List<Column> GROUPS =
      List.of(Columns.SYSTEM, Columns.LENGTH, Columns.NOISE, Columns.REALIZATION, Place.START);

  private final DataFile file;
  private final ColumnNames names;
  private final Map<Integer, Column> ours = new HashMap<>();
  private final int firstOwn;

  public ResultFields(DataFile file) {
    this.file = file;
    names = file.columns();
    firstOwn =
        Stream.concat(
                OPENERS.stream(), Stream.of(MEAN).filter(mean -> names.find(Columns.MI.name()) < 0))
            .mapToInt(names::find)
            .filter(position -> position >= 0)
            .min()
            .orElse(names.size());
    GROUPS.forEach(column -> ours.put(names.find(column.name()), column));
    Stream.of(
            Significance.COLUMNS,
            Estimation.INTERVAL,
            List.of(Estimation.THINNING),
            List.of(Place.COLUMN, Place.WITH, Place.LAG_TIME, Place.TIME_UNIT),
            FirstMinimum.COLUMNS,
            DelayColumns.ALL,
            Aggregate.COLUMNS,
            Consistency.COLUMNS,
            Sensitivity.COLUMNS)
        .flatMap(List::stream)
        .filter(column -> names.find(column.name()) >= firstOwn)
        .forEach(column -> ours.put(names.find(column.name()), column));
  }

  /** Whether the file holds I against the lag. */
  public static boolean holdsCurves(ColumnNames names) {
    return names.find(Columns.LAG.name()) >= 0
        && (names.find(Columns.MI.name()) >= 0 || names.find(MEAN) >= 0);
  }

  /** The name that a column of the file has in the table. */
  public String name(int position) {
    Column column = ours.get(position);
    return column == null ? names.name(position) : column.name();
  }

  /** All columns but the row numbers that R and pandas write without a name. */
  public List<Field> fields() {
    return fields(Set.of(), Set.of());
  }

  /** As above, with columns that the user has chosen as values or as groups. */
  public List<Field> fields(Set<Integer> values, Set<Integer> groups) {
    List<Field> fields = new ArrayList<>();
    IntStream.range(0, names.size())
        .filter(c -> names.isNamed(c) || values.contains(c) || groups.contains(c))
        .forEach(
            c -> fields.add(new Field(c, name(c), values.contains(c) ? Role.NUMBER : role(c))));
    return fields;
  }

  private Role role(int position) {
    Column column = ours.get(position);
    if (column == null) {
      return position > firstOwn && file.isNumeric(position) ? Role.NUMBER : Role.TEXT;
    }
    if (column.equals(Columns.REALIZATION)
        || !column.type().isNumber()
        || (GROUPS.contains(column) && !file.isNumeric(position))) {
      return Role.TEXT;
    }
    return column.type() == Column.Type.DOUBLE ? Role.DECIMAL : Role.NUMBER;
  }
}
