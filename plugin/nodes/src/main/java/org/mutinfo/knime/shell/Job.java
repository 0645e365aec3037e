package org.mutinfo.knime.shell;

import java.util.List;
import java.util.function.BiConsumer;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Source;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * A node's work, with its settings and inputs bound.
 *
 * @param schemas the columns of each output table
 * @param work writes the rows, to one sink for each table
 * @param cautions what the node warns of as soon as it is configured
 */
public record Job(List<Schema> schemas, BiConsumer<List<Sink>, Run> work, List<String> cautions) {
  /** A job that gives no cause for caution. */
  public Job(List<Schema> schemas, BiConsumer<List<Sink>, Run> work) {
    this(schemas, work, List.of());
  }

  /** The job of a source. */
  public static Job of(Source source) {
    return new Job(
        List.of(source.schema()), (sinks, run) -> source.run(sinks.get(0), run), source.cautions());
  }

  /** The job of a step on this input. */
  public static Job of(Step step, Table input) {
    return new Job(
        List.of(step.schema(input.schema())),
        (sinks, run) -> step.run(input, sinks.get(0), run),
        step.cautions(input.schema()));
  }
}
