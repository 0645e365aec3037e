package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.mutinfo.cli.file.CsvOutput;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.cli.file.StoredTable;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import picocli.CommandLine.Mixin;

/** The input file and the output of a command that runs a step. */
public final class StepOptions {
  private static final double READING_SHARE = 0.2;

  @Mixin private final FileOptions source = new FileOptions();
  @Mixin private final OutOption out = new OutOption();

  /**
   * What to read of a file, and what to do with it.
   *
   * @param joinable see {@link DataFile#read}
   */
  public record Plan(List<Field> fields, boolean joinable, Function<Table, Step> stepFor) {
    /** A step that does not depend on what the rows hold. */
    public Plan(List<Field> fields, boolean joinable, Step step) {
      this(fields, joinable, (Table table) -> step);
    }

    /** A step on a table that another command wrote. */
    public static Plan onResults(DataFile file, Step step) {
      return new Plan(new ResultFields(file).fields(), true, step);
    }
  }

  /**
   * Reads the file, runs the step and writes its table.
   *
   * @param expected the names of the columns that the command looks for
   */
  public void run(
      List<String> expected, Function<DataFile, Plan> planner, Terminal terminal, Run run)
      throws IOException {
    out.write(
        terminal,
        List.of(source.path()),
        csv -> {
          Run reading = run.part(READING_SHARE);
          try (DataFile file =
              source.open(source.path(), terminal.streams().in(), expected, reading)) {
            Plan plan = planner.apply(file);
            try (StoredTable table = file.read(plan.fields, plan.joinable)) {
              reading.advance(1);
              Step step = plan.stepFor.apply(table);
              CsvOutput.write(
                  csv,
                  step.schema(table.schema()),
                  sink -> step.run(table, sink, run.part(1 - READING_SHARE)));
            }
          }
        });
  }
}
