package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import picocli.CommandLine.Mixin;

/**
 * The flags of a command that runs a step on the series of a file, but for those that name them.
 */
public final class TableOptions {
  @Mixin private final StepOptions files = new StepOptions();
  @Mixin private final PreparationOptions preparation = new PreparationOptions();

  /** Makes a command's step. */
  @FunctionalInterface
  public interface Planner {
    /**
     * The step for these series.
     *
     * @param named turns a column as it was typed, by number or in any letter case, into its name
     *     in the table
     */
    Step step(SeriesSelection selection, UnaryOperator<String> named);
  }

  /** The columns that a flag lists, or null for the word {@code all} and for no flag. */
  public static @Nullable List<String> listed(String flag, @Nullable String list) {
    return list == null || list.equalsIgnoreCase("all") ? null : NumberList.entries(flag, list);
  }

  /** Runs a step on these columns, whose names are as they were typed. */
  public void run(ColumnSet columns, Planner planner, Terminal terminal, Run run)
      throws IOException {
    run(
        preparation.selection(null, null, columns),
        planner,
        file -> Optional.empty(),
        terminal,
        run);
  }

  PreparationOptions preparation() {
    return preparation;
  }

  void run(
      SeriesSelection typed,
      Planner planner,
      Function<DataFile, Optional<StepOptions.Plan>> otherwise,
      Terminal terminal,
      Run run)
      throws IOException {
    // Bad flags are refused before a long file is read or a pipe is waited for.
    Step unused = planner.step(typed, UnaryOperator.identity());
    files.run(
        SeriesFields.expected(typed),
        file ->
            otherwise
                .apply(file)
                .orElseGet(() -> plan(new SeriesFields(file, typed, run), planner, run)),
        terminal,
        run);
  }

  private static StepOptions.Plan plan(SeriesFields chosen, Planner planner, Run run) {
    return new StepOptions.Plan(
        chosen.fields(),
        chosen.isJoinable(),
        (Table table) -> planner.step(chosen.selection(table, run), chosen::named));
  }
}
