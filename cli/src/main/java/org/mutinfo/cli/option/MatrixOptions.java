package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the columns of a matrix, and the file that holds them. */
public final class MatrixOptions {
  @Mixin private final TableOptions table = new TableOptions();

  @Option(
      names = "--columns",
      paramLabel = "LIST|all",
      order = 100,
      description =
          "Names, or numbers from 1. Default: all but groups, clocks, counters and labels.")
  private @Nullable String columns;

  @Option(
      names = "--target",
      paramLabel = "NAME|NUMBER",
      order = 101,
      description = "Pair only this column with each of the others.")
  private @Nullable String target;

  @Option(
      names = "--categories",
      paramLabel = "LIST",
      order = 102,
      description = "Columns of numbers that only stand for classes.")
  private @Nullable String categories;

  /** Runs the step that {@code step} makes for these columns. The target is the second column. */
  public void run(Function<SeriesSelection, Step> step, Terminal terminal, Run run)
      throws IOException {
    ColumnSet set =
        ColumnSet.together(TableOptions.listed("--columns", columns))
            .withCategories(
                categories == null ? List.of() : NumberList.entries("--categories", categories));
    table.run(
        table.preparation().selection(null, target, set),
        (selection, named) -> step.apply(selection),
        file -> Optional.empty(),
        terminal,
        run);
  }
}
