package org.mutinfo.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DimensionFinder;
import org.mutinfo.core.embedding.EmbeddingDimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dimension",
    description = {
      "Choose an embedding dimension, by false nearest neighbours.",
      "Writes a row for each series and dimension, with Cao's E1 and E2. chosen is true in the row of the recommended one; noise has none.",
      ""
    },
    footer = {"", "Example:", "  mutinfo dimension data.csv --column volts"})
public final class DimensionCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  @Option(
      names = "--delay",
      paramLabel = "N",
      order = 200,
      description = "Rows between a vector's coordinates. Default: from the data, as by 'delay'.")
  private @Nullable String delay;

  @Option(
      names = "--dimensions",
      paramLabel = "LIST",
      order = 201,
      description = "Those to try. Default: 1..10.")
  private String dimensions = "1..10";

  @Option(
      names = "--theiler",
      paramLabel = "W",
      order = 202,
      description = "Rows on each side that are never neighbours. Default: from the data.")
  private @Nullable String theiler;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      order = 203,
      description =
          "A neighbour is false if the next value differs by R times its distance. Default: 10.")
  private String ratio = Label.number(DimensionFinder.AUTOMATIC.ratio());

  @Option(
      names = "--size",
      paramLabel = "A",
      order = 204,
      description = "Or if that takes its distance past A standard deviations. Default: 2.")
  private String size = Label.number(DimensionFinder.AUTOMATIC.size());

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    DimensionFinder finder =
        new DimensionFinder(
            delay == null ? null : NumberList.integer("--delay", delay, 1, Limits.LENGTH),
            NumberList.integers("--dimensions", dimensions, 1, DimensionFinder.MOST_DIMENSIONS),
            theiler == null
                ? null
                : NumberList.integer("--theiler", theiler, 0, Limits.THEILER_WINDOW),
            NumberList.decimal("--ratio", ratio),
            NumberList.decimal("--size", size));
    series.run(selection -> new EmbeddingDimension(selection, finder), terminal, run);
  }
}
