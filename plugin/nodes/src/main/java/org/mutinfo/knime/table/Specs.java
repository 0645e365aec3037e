package org.mutinfo.knime.table;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.mutinfo.core.pipeline.TimeHint;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;

/** Translates between KNIME's table specs and the core's schemas. */
public final class Specs {
  /** What travels with an input column through the core. */
  private record Origin(DataColumnSpec spec, CellForm form) implements TimeHint {
    /**
     * The date and time types are another bundle's, so they are known by the names of their cells.
     */
    @Override
    public boolean holdsDates() {
      Class<?> cells = spec.getType().getCellClass();
      return cells != null && cells.getSimpleName().matches(".*(Date|Time)Cell");
    }
  }

  private Specs() {}

  /** The schema of an input table. */
  public static Schema schema(DataTableSpec table) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < table.getNumColumns(); i++) {
      DataColumnSpec spec = table.getColumnSpec(i);
      CellForm form = CellForm.of(spec.getType());
      columns.add(new Column(spec.getName(), form.type(), new Origin(spec, form)));
    }
    return new Schema(columns);
  }

  /** The spec of an output table. */
  public static DataTableSpec spec(Schema schema) {
    return new DataTableSpec(
        schema.columns().stream().map(Specs::spec).toArray(DataColumnSpec[]::new));
  }

  /** The spec of one column. */
  public static DataColumnSpec spec(Column column) {
    if (column.hostType() instanceof Origin origin && writesOwnType(origin)) {
      // Colours and formats stay with the column. Its domain is worked out from the new rows.
      DataColumnSpecCreator copy = new DataColumnSpecCreator(origin.spec());
      copy.setName(column.name());
      copy.setDomain(null);
      return copy.createSpec();
    }
    return new DataColumnSpecCreator(column.name(), PlainForm.of(column.type()).cellType())
        .createSpec();
  }

  /** False for a column of mixed kinds of number, which is written as the one kind it was read. */
  private static boolean writesOwnType(Origin origin) {
    return !(origin.form() instanceof PlainForm plain)
        || plain.cellType().equals(origin.spec().getType());
  }

  /** The form of each column's cells. */
  static CellForm[] forms(Schema schema) {
    return schema.columns().stream()
        .map(
            column ->
                column.hostType() instanceof Origin origin
                    ? origin.form()
                    : PlainForm.of(column.type()))
        .toArray(CellForm[]::new);
  }
}
