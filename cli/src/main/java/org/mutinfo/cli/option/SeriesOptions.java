package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that runs a step on the series of a file. */
public final class SeriesOptions {
  @Mixin private final StepOptions files = new StepOptions();

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      order = 100,
      description = "The values; numbers start at 1. Default: x, or the one column of numbers.")
  private @Nullable String column;

  @Option(
      names = "--with",
      paramLabel = "NAME|NUMBER",
      order = 101,
      description = "A second column. It leads at positive lags and follows at negative ones.")
  private @Nullable String with;

  @Option(
      names = "--group",
      paramLabel = "NAMES|none",
      order = 102,
      description =
          "Columns that tell series apart. Default: those of system, length, noise and realization"
              + " that are present.")
  private @Nullable String group;

  /** Whether the user has said anything about where the series are. */
  public boolean choosesColumns() {
    return column != null || with != null || group != null;
  }

  /** Runs the step that {@code step} makes for the file's series, or refuses the flags. */
  public void run(Function<SeriesSelection, Step> step, Terminal terminal, Run run)
      throws IOException {
    run(step, file -> Optional.empty(), terminal, run);
  }

  /** As above, unless {@code otherwise} has a plan for this file. */
  public void run(
      Function<SeriesSelection, Step> step,
      Function<DataFile, Optional<StepOptions.Plan>> otherwise,
      Terminal terminal,
      Run run)
      throws IOException {
    // Bad flags are refused before a long file is read or a pipe is waited for.
    Step unused = step.apply(new SeriesSelection(column, with, groups()));
    files.run(
        expectedColumns(),
        file -> otherwise.apply(file).orElseGet(() -> plan(file, step, run)),
        terminal,
        run);
  }

  private List<String> expectedColumns() {
    List<String> expected = new ArrayList<>(SeriesColumns.AUTOMATIC_GROUPS);
    Stream.of(Columns.T.name(), Columns.X.name(), column, with)
        .filter(Objects::nonNull)
        .forEach(expected::add);
    expected.addAll(Objects.requireNonNullElse(groups(), List.of()));
    return expected;
  }

  private StepOptions.Plan plan(DataFile file, Function<SeriesSelection, Step> step, Run run) {
    SeriesFields chosen = new SeriesFields(file, column, with, groups(), run);
    return new StepOptions.Plan(
        chosen.fields(), chosen.isJoinable(), step.apply(chosen.selection()));
  }

  private @Nullable List<String> groups() {
    return group == null ? null : NumberList.entries("--group", group);
  }
}
