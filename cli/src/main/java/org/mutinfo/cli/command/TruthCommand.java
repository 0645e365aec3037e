package org.mutinfo.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.mutinfo.cli.file.CsvOutput;
import org.mutinfo.cli.option.LagsOption;
import org.mutinfo.cli.option.OutOption;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.system.Systems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "truth",
    description = {
      "Compute the true mutual information of a known system under noise.",
      "Writes system, noise, lag, mi, its Monte-Carlo error se, and unit.",
      ""
    },
    footer = {"", "Example:", "  mutinfo truth --system henon --noise 0.2,0.4 --lags 1..5"})
public final class TruthCommand implements Action {
  @Mixin private final OutOption out = new OutOption();

  @Option(
      names = "--system",
      paramLabel = "LIST",
      required = true,
      order = 1,
      description = GenerateCommand.SYSTEMS)
  private String systems = "";

  @Option(
      names = "--noise",
      paramLabel = "LIST",
      order = 2,
      description = "Noise levels, as in 0.2,0.4. Only ar1 has a true value at the default, 0.")
  private String noise = "0";

  @Option(
      names = "--points",
      paramLabel = "N",
      order = 210,
      description =
          "Clean values to integrate over; four times as many halve the error. Default: "
              + TrueInformation.DEFAULT_POINTS
              + ".")
  private String points = Integer.toString(TrueInformation.DEFAULT_POINTS);

  @Mixin private final LagsOption lags = new LagsOption();
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    out.write(terminal, List.of(), csv -> writeTable(csv, run));
  }

  private void writeTable(OutputStream csv, Run run) throws IOException {
    TrueInformation truth =
        new TrueInformation(
            Systems.parseList(systems),
            NumberList.decimals("--noise", noise),
            lags.lags(),
            NumberList.integer("--points", points, TrueInformation.FEWEST_POINTS, Limits.LENGTH),
            unit.unit(),
            seed.seed());
    CsvOutput.write(csv, truth.schema(), sink -> truth.run(sink, run));
  }
}
