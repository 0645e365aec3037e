package org.mutinfo.core.table;

import java.util.List;
import org.mutinfo.core.Run;

/** Makes a table from its settings alone. */
public interface Source {
  /** The output's columns. */
  Schema schema();

  /** What the user should know about the settings, as in {@link Step#cautions}. */
  default List<String> cautions() {
    return List.of();
  }

  /** Writes the rows, the same on every call. */
  void run(Sink out, Run run);
}
