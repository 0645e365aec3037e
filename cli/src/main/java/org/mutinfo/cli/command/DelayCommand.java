package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.option.Choice;
import org.mutinfo.cli.option.EstimationOptions;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.option.StepOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "delay",
    description = {
      "Choose an embedding delay: the first minimum of the mutual information.",
      "Writes the lag and its mi for each series and setting. The lags must run from 1 without a"
          + " gap. A table of estimates, or their summary, may take the place of the series.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo delay data.csv --column volts --lags 1..100 --window 3",
      "  mutinfo delay summary.csv --rule decay"
    })
public final class DelayCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  private enum Rule {
    MINIMUM,
    DECAY
  }

  @Mixin private final EstimationOptions estimation = new EstimationOptions();

  @Option(
      names = "--rule",
      paramLabel = "minimum|decay",
      order = 210,
      description = "decay: the first lag at which I is below a share of I(1). Default: minimum.")
  private String rule = "minimum";

  @Option(
      names = "--window",
      paramLabel = "W",
      order = 211,
      description =
          "[minimum] Lags to compare on each side; raise it for a noisy curve. Default: 1.")
  private @Nullable String window;

  @Option(
      names = "--share",
      paramLabel = "S",
      order = 212,
      description = "[decay] The share of I(1). Default: 1/e.")
  private @Nullable String share;

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    series.run(this::step, this::onCurves, terminal, run);
  }

  private Step step(SeriesSelection selection) {
    return new Chain(estimation.step(selection), new FirstMinimum(rule()));
  }

  private Optional<StepOptions.Plan> onCurves(DataFile file) {
    if (series.choosesColumns() || !ResultFields.holdsCurves(file.columns())) {
      return Optional.empty();
    }
    if (estimation.isGiven()) {
      throw new InputException(
          file.name()
              + " holds estimates already, so the flags for estimating do not apply. If it holds"
              + " series, give --column.");
    }
    return Optional.of(StepOptions.Plan.onResults(file, new FirstMinimum(rule())));
  }

  private DelayRule rule() {
    if (Choice.of("--rule", rule, Rule.class) == Rule.DECAY) {
      if (window != null) {
        throw new InputException("--window does not apply to --rule decay.");
      }
      return share == null
          ? DelayRule.Decay.STANDARD
          : new DelayRule.Decay(NumberList.decimal("--share", share));
    }
    if (share != null) {
      throw new InputException("--share applies only to --rule decay.");
    }
    return window == null
        ? DelayRule.Minimum.STANDARD
        : new DelayRule.Minimum(NumberList.integer("--window", window, 1, Limits.LIST_ENTRIES));
  }

  /** A long step and then a short one. */
  private record Chain(Step first, Step second) implements Step {
    @Override
    public Schema schema(Schema input) {
      return second.schema(first.schema(input));
    }

    @Override
    public void run(Table input, Sink out, Run run) {
      second.run(MemoryTable.of(first, input, run.part(0.98)), out, run.part(0.02));
    }
  }
}
