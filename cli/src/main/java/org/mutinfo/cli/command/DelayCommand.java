package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.option.Choice;
import org.mutinfo.cli.option.EstimatorOptions;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.option.StepOptions;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.EmbeddingDelay;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.pipeline.Estimation;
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
      "Choose an embedding delay, or find which of two columns leads.",
      "Writes the lag and its mi for each series; where there is none, lag is empty and note says"
          + " why. The rules valley and peak choose their own lags and estimator unless you give"
          + " them. A table of estimates, or their summary, may take the place of the series.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo delay data.csv --column volts",
      "  mutinfo delay data.csv --column river --with rain",
      "  mutinfo delay summary.csv --rule decay"
    })
public final class DelayCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  @Mixin
  private final EstimatorOptions estimator =
      new EstimatorOptions("NAME", "the rule's own; knn for minimum and decay");

  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();

  private enum Rule {
    VALLEY,
    PEAK,
    MINIMUM,
    DECAY
  }

  @Option(
      names = "--lags",
      paramLabel = "LIST",
      order = 200,
      description =
          "Lags in rows, as in 1..200 or -20..20. Default: the rule's own; 1..10 for minimum and decay.")
  private @Nullable String lags;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      order = 210,
      description = {
        "valley: the first minimum that stands clear of chance (the default).",
        "peak: the largest value (the default with a second column).",
        "minimum: the first local minimum, however slight.",
        "decay: the first lag at which I is below a share of I(1)."
      })
  private @Nullable String rule;

  @Option(
      names = "--window",
      paramLabel = "W",
      order = 211,
      description = "[minimum] Lags to compare on each side; implies that rule. Default: 1.")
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
    DelayRule chosen = rule();
    if (chosen != null && !(chosen instanceof DelayRule.Judging)) {
      List<Integer> list = NumberList.lags(lags == null ? "1..10" : lags);
      return new Chain(
          new Estimation(selection, estimator.estimator(), list, unit.unit(), seed.seed()),
          new FirstMinimum(chosen));
    }
    DelayFinder finder =
        new DelayFinder(
            (DelayRule.Judging) chosen,
            estimator.isGiven() ? estimator.estimator() : null,
            lags == null ? null : NumberList.lags(lags),
            seed.seed());
    return new EmbeddingDelay(selection, finder, unit.unit());
  }

  private Optional<StepOptions.Plan> onCurves(DataFile file) {
    if (series.choosesColumns() || !ResultFields.holdsCurves(file.columns())) {
      return Optional.empty();
    }
    if (estimator.isGiven() || lags != null || unit.isGiven() || seed.isGiven()) {
      throw new InputException(
          file.name()
              + " holds estimates already, so the flags for estimating do not apply. If it holds"
              + " series, give --column.");
    }
    return Optional.of(StepOptions.Plan.onResults(file, new FirstMinimum(rule())));
  }

  /** The rule that the flags ask for, or null for the usual one. */
  private @Nullable DelayRule rule() {
    Rule implied = window == null ? null : Rule.MINIMUM;
    Rule chosen = rule == null ? implied : Choice.of("--rule", rule, Rule.class);
    if (window != null && chosen != Rule.MINIMUM) {
      throw new InputException("--window does not apply to --rule " + rule + ".");
    }
    if (share != null && chosen != Rule.DECAY) {
      throw new InputException("--share applies only to --rule decay.");
    }
    if (chosen == null) {
      return null;
    }
    return switch (chosen) {
      case VALLEY -> DelayRule.Valley.STANDARD;
      case PEAK -> DelayRule.Peak.STANDARD;
      case MINIMUM ->
          window == null
              ? DelayRule.Minimum.STANDARD
              : new DelayRule.Minimum(
                  NumberList.integer("--window", window, 1, Limits.LIST_ENTRIES));
      case DECAY ->
          share == null
              ? DelayRule.Decay.STANDARD
              : new DelayRule.Decay(NumberList.decimal("--share", share));
    };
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
