package org.mutinfo.core.table;

import java.util.List;
import org.mutinfo.core.Run;

/** Makes a table from another. */
public interface Step {
  /** The output's columns for such an input, or a refusal that says what the input lacks. */
  Schema schema(Schema input);

  /**
   * What the user should know about an input that {@link #schema} accepts, from its columns alone.
   * Each line is one sentence. A node shows them from configure time on.
   */
  default List<String> cautions(Schema input) {
    return List.of();
  }

  /** Writes the rows. */
  void run(Table input, Sink out, Run run);
}
