package org.mutinfo.knime.table;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;

/** Hands the core's rows to KNIME as they come. */
public final class OutputTable implements Sink {
  private final BufferedDataContainer container;
  private final Run run;
  private final CellForm[] forms;
  private final @Nullable Object[] lastValues;
  private final DataCell[] lastCells;
  private final String suffix;
  private long rows;

  /**
   * Starts a table with these columns. Adding a row fails once the run is cancelled.
   *
   * @param suffix follows the number in the RowID of each new row
   */
  public OutputTable(Schema schema, String suffix, ExecutionContext context, Run run) {
    // The row keys are counted here or come from unique ones, so KNIME need not sort millions of
    // them to find repeats.
    DataContainerSettings settings =
        DataContainerSettings.builder()
            .withCheckDuplicateRowKeys(false)
            .withInitializedDomain(false)
            .build();
    this.container = context.createDataContainer(Specs.spec(schema), settings);
    this.run = run;
    this.suffix = suffix;
    this.forms = Specs.forms(schema);
    this.lastValues = new Object[forms.length];
    this.lastCells = new DataCell[forms.length];
    Arrays.fill(lastCells, DataType.getMissingCell());
  }

  /**
   * The suffix for rows that are new. KNIME links a node's output to its input by RowID, and the
   * declarative API cannot unlink them, so under the usual IDs a selected result would highlight an
   * unrelated input row. It follows from the columns, so tables of one kind, such as those of two
   * estimators, can still be set side by side.
   */
  public static String suffixOfKind(Schema schema) {
    int hash = schema.columns().stream().map(Column::name).toList().hashCode();
    return "_" + HexFormat.of().toHexDigits(hash).substring(2);
  }

  @Override
  public void add(@Nullable Object... values) {
    addNamed(null, values);
  }

  @Override
  public void addNamed(@Nullable String id, @Nullable Object[] values) {
    run.checkCancelled();
    for (int i = 0; i < forms.length; i++) {
      // Group keys repeat down a whole series: its rows share their cells, which halves their size.
      Object value = values[i];
      if (!Objects.equals(value, lastValues[i])) {
        lastValues[i] = value;
        lastCells[i] = value == null ? DataType.getMissingCell() : forms[i].write(value);
      }
    }
    RowKey key = new RowKey(id == null ? "Row" + rows++ + suffix : id);
    container.addRowToTable(new DefaultRow(key, lastCells.clone()));
  }

  /** Ends the table. */
  public BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }
}
