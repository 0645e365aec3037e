package org.mutinfo.knime.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** A KNIME table for the core. Rows are streamed, and a cell is converted only when asked for. */
public final class InputTable implements Table {
  private final BufferedDataTable table;
  private final Schema schema;
  private final CellForm[] forms;

  /** Wraps a node's input. */
  public InputTable(BufferedDataTable table) {
    this.table = table;
    this.schema = Specs.schema(table.getDataTableSpec());
    this.forms = Specs.forms(schema);
  }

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
    try (CloseableRowIterator rows = table.iterator()) {
      while (rows.hasNext()) {
        reader.accept(new InputRow(rows.next(), forms));
      }
    }
  }

  private record InputRow(DataRow row, CellForm[] forms) implements Row {
    @Override
    public @Nullable Object get(int column) {
      DataCell cell = row.getCell(column);
      return cell.isMissing() ? null : forms[column].read(cell);
    }

    @Override
    public String id() {
      return row.getKey().getString();
    }

    @Override
    public double number(int column) {
      return row.getCell(column) instanceof DoubleValue number
          ? number.getDoubleValue()
          : Double.NaN;
    }
  }
}
