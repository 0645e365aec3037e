package org.mutinfo.core.table;

import java.util.function.Consumer;
import org.mutinfo.core.Run;

/** An input table. It need not fit into memory, and may be scanned several times. */
public interface Table {
  /** The columns. */
  Schema schema();

  /** The number of rows, for progress and limits. */
  long size();

  /** Hands over every row in order, on the calling thread. */
  void scan(Consumer<Row> reader);

  /** Scans with progress and cancellation. */
  default void scan(Run run, Consumer<Row> reader) {
    long rows = Math.max(1, size());
    long stride = Math.max(1, Math.min(1024, rows / 1024));
    // The JIT would compile a lambda twice, each time with all of the reader inlined.
    scan(
        new Consumer<>() {
          private long untilReport = stride;

          @Override
          public void accept(Row row) {
            reader.accept(row);
            if (--untilReport == 0) {
              untilReport = stride;
              run.advance((double) stride / rows);
            }
          }
        });
  }
}
