package org.mutinfo.core.result;

import java.util.List;
import org.mutinfo.core.table.Column;

/**
 * What transfer entropy reports beside its estimates. They vary with the data, so they are no keys.
 */
public final class TransferColumns {
  /** True at the likeliest delay of a link that was found. */
  public static final Column PEAK = new Column("peak", Column.Type.TEXT);

  /** The number of the target's last values that were allowed for. */
  public static final Column HISTORY = new Column("history", Column.Type.INT);

  /** One more lag of the target that was allowed for. */
  public static final Column FAR_LAG = new Column("far_lag", Column.Type.INT);

  static final List<Column> ALL = List.of(PEAK, HISTORY, FAR_LAG, ResultColumns.SURROGATES);

  private TransferColumns() {}
}
