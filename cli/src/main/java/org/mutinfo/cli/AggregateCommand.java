package org.mutinfo.cli;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Command;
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
final class AggregateCommand extends ResultCommand {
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
  Step step() {
    return Aggregate.AUTOMATIC;
  }

  @Override
  Plan plan(DataFile file, Run run) {
    ResultFields result = new ResultFields(file);
    Integer value = column == null ? null : file.columns().require("--column", column);
    List<Integer> groups =
        group == null
            ? null
            : file.columns().requireAll("--group", NumberList.entries("--group", group));
    return new Plan(
        result.fields(
            value == null ? Set.of() : Set.of(value),
            groups == null ? Set.of() : Set.copyOf(groups)),
        true,
        new Aggregate(
            value == null ? null : result.name(value),
            groups == null ? null : groups.stream().map(result::name).toList()));
  }
}
