package org.mutinfo.cli.command;

import java.io.IOException;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.evaluation.Matching;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "match",
    description = {
      "Find the k and the bandwidths that see the data on the scale of a histogram's bins.",
      "Writes a row for each group and number of bins; realizations are averaged.",
      ""
    },
    footer = {"", "Example:", "  mutinfo match data.csv --column volts --bins 16,32"})
public final class MatchCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  @Option(
      names = "--bins",
      paramLabel = "LIST",
      order = 200,
      description = "The numbers of bins to match. Default: 16.")
  private String bins = "16";

  @Option(
      names = "--lag",
      paramLabel = "LAG",
      order = 201,
      description = "The lag of the pairs whose neighbours are counted. Default: 1.")
  private String lag = "1";

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    series.run(this::step, terminal, run);
  }

  private Step step(SeriesSelection selection) {
    return new Matching(
        selection,
        NumberList.integers("--bins", bins, 2, Limits.BINS),
        NumberList.integer("--lag", lag, -Limits.LENGTH, Limits.LENGTH));
  }
}
