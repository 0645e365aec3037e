package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that runs a step on single series, or on pairs of them. */
public final class SeriesOptions {
  @Mixin private final TableOptions table = new TableOptions();

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      order = 100,
      description =
          "The values; numbers start at 1. Default: x, or the one column of measurements.")
  private @Nullable String column;

  @Option(
      names = "--columns",
      paramLabel = "LIST|all",
      order = 101,
      description = "Several columns, each a series of its own.")
  private @Nullable String columns;

  @Option(
      names = "--with",
      paramLabel = "NAME|NUMBER",
      order = 102,
      description = "A second column. It leads at positive lags and follows at negative ones.")
  private @Nullable String with;

  private @Nullable List<String> categories;

  /** Whether the user has said anything about where the series are. */
  public boolean choosesColumns() {
    return column != null || columns != null || with != null || table.preparation().isGiven();
  }

  /** Runs the step that {@code step} makes for the file's series, or refuses the flags. */
  public void run(Function<SeriesSelection, Step> step, Terminal terminal, Run run)
      throws IOException {
    run(step, file -> Optional.empty(), terminal, run);
  }

  /** From now on, named columns of text are read as categories, and so are these of numbers. */
  public void readCategories(List<String> numbers) {
    categories = numbers;
  }

  /** As above, unless {@code otherwise} has a plan for this file. */
  public void run(
      Function<SeriesSelection, Step> step,
      Function<DataFile, Optional<StepOptions.Plan>> otherwise,
      Terminal terminal,
      Run run)
      throws IOException {
    if (column != null && columns != null) {
      throw new InputException("Give either --column or --columns.");
    }
    ColumnSet set =
        columns == null ? null : ColumnSet.each(TableOptions.listed("--columns", columns));
    SeriesSelection typed = table.preparation().selection(column, with, set);
    table.run(
        categories == null ? typed : typed.withCategories(categories),
        (selection, named) -> step.apply(selection),
        otherwise,
        terminal,
        run);
  }
}
