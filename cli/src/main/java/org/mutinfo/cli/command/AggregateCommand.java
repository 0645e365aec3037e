package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.option.StepOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Aggregate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "aggregate",
    description = {
      "Summarize estimates or delays over their realizations.",
      "Writes count, mean, sd, se, median, q025 and q975 for each group, estimator, setting and lag.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  cat knn.csv kernel.csv | mutinfo aggregate -",
      "  mutinfo estimate data.csv --group patient | mutinfo aggregate - --group none"
    })
public final class AggregateCommand implements Action {
  @Mixin private final StepOptions files = new StepOptions();

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      order = 100,
      description = "What to summarize. Default: mi, or lag in a table of delays.")
  private @Nullable String column;

  @Option(
      names = "--group",
      paramLabel = "NAMES|none",
      order = 101,
      description =
          "Group columns to keep apart. Estimator, setting, lag and unit always are. Default: all"
              + " but realization.")
  private @Nullable String group;

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    files.run(ResultFields.OPENERS, this::plan, terminal, run);
  }

  private StepOptions.Plan plan(DataFile file) {
    ResultFields result = new ResultFields(file);
    Integer value = column == null ? null : file.columns().require("--column", column);
    List<Integer> groups =
        group == null
            ? null
            : file.columns().requireAll("--group", NumberList.entries("--group", group));
    return new StepOptions.Plan(
        result.fields(
            value == null ? Set.of() : Set.of(value),
            groups == null ? Set.of() : Set.copyOf(groups)),
        true,
        new Aggregate(
            value == null ? null : result.name(value),
            groups == null ? null : groups.stream().map(result::name).toList(),
            true));
  }
}
