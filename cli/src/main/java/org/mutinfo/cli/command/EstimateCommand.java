package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.EstimationOptions;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "estimate",
    description = {
      "Estimate the mutual information of a series with its past, or with a second column.",
      "Writes a row for each series, setting and lag. A missing value removes only its own pairs.",
      "On measured data, choose --estimator auto. Estimates scatter round the true value, so one near 0 can be negative: read it as no dependence.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo estimate data.csv --column volts --lags 1..50 --estimator auto --interval",
      "  mutinfo estimate data.csv --column heart --with breath --lags -5..5",
      "  mutinfo estimate data.csv --estimator equidistant --bins 8,16,32 --unit bits"
    })
public final class EstimateCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  @Mixin private final EstimationOptions estimation = new EstimationOptions();

  @Option(
      names = "--categories",
      paramLabel = "LIST",
      order = 103,
      description =
          "Columns of numbers that only stand for classes. A column of text always does. For auto and knn.")
  private @Nullable String categories;

  @Option(
      names = "--interval",
      order = 210,
      description =
          "Append se, low and high: a standard error and a 95%% interval. It takes 15 times as long.")
  private boolean interval;

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    series.readCategories(
        categories == null ? List.of() : NumberList.entries("--categories", categories));
    series.run(selection -> estimation.step(selection).withInterval(interval), terminal, run);
  }
}
