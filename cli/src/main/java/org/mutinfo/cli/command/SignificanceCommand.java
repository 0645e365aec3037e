package org.mutinfo.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.EstimationOptions;
import org.mutinfo.cli.option.SeriesOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "significance",
    description = {
      "Test each estimate against those of surrogate data.",
      "Writes the columns of 'estimate' and then the test's. p holds for one lag and setting; p_corrected holds for all of them together, so go by that.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo significance data.csv --column heart --with breath --lags -5..5",
      "  mutinfo significance data.csv --column volts --null iaaft --surrogates 999"
    })
public final class SignificanceCommand implements Action {
  @Mixin private final SeriesOptions series = new SeriesOptions();

  @Mixin private final EstimationOptions estimation = new EstimationOptions();

  @Option(
      names = "--null",
      paramLabel = "NAME",
      order = 210,
      description = {
        "shuffle: no dependence at all. The default for one column.",
        "shift: the columns are independent, each with its own memory. The default for two.",
        "iaaft: the dynamics are linear."
      })
  private @Nullable String hypothesis;

  @Option(
      names = "--surrogates",
      paramLabel = "N",
      order = 211,
      description = "The least p is 1 / (N + 1). Default: " + Significance.DEFAULT_SURROGATES + ".")
  private String surrogates = Integer.toString(Significance.DEFAULT_SURROGATES);

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    series.run(this::step, terminal, run);
  }

  private Step step(SeriesSelection selection) {
    Estimation plain = estimation.step(selection);
    return new Significance(
        selection,
        plain.estimator(),
        plain.lags(),
        hypothesis == null ? NullHypothesis.usualFor(selection) : NullHypothesis.parse(hypothesis),
        NumberList.integer("--surrogates", surrogates, 1, Significance.MOST_SURROGATES),
        plain.unit(),
        plain.seed());
  }
}
