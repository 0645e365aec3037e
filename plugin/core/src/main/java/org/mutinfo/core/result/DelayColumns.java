package org.mutinfo.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.mutinfo.core.table.Column;

/** What the rules {@code valley} and {@code peak} append to a table of delays. None is a key. */
public final class DelayColumns {
  /** The columns that count rows, as the lag does. */
  public static final List<Column> ROWS =
      Stream.of("valley_from", "valley_to", "valley_width", "acf_zero", "acf_decay")
          .map(name -> new Column(name, Column.Type.INT))
          .toList();

  /** All of them, in order. */
  public static final List<Column> ALL =
      Stream.concat(
              ROWS.stream(),
              Stream.of("leader", "note").map(name -> new Column(name, Column.Type.TEXT)))
          .toList();

  private DelayColumns() {}
}
