package org.mutinfo.cli.command;

import java.io.IOException;
import org.mutinfo.cli.option.Choice;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.option.StepOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.table.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivity",
    description = {
      "Show how much the estimates depend on the setting, or on the estimator.",
      "Reads estimates or their summary. Writes the mean, min, max, range and coefficient of"
          + " variation (cv) of the means that are compared.",
      ""
    },
    footer = {"", "Example:", "  mutinfo estimate data.csv --k 2,4,8,16 | mutinfo sensitivity -"})
public final class SensitivityCommand implements Action {
  @Mixin private final StepOptions files = new StepOptions();

  @Option(
      names = "--across",
      paramLabel = "WHAT",
      order = 100,
      description =
          "settings (of each estimator) or estimators (their agreement). Default: settings.")
  private String across = "settings";

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    Step step = new Sensitivity(Choice.of("--across", across, Sensitivity.Across.class));
    files.run(ResultFields.OPENERS, file -> StepOptions.Plan.onResults(file, step), terminal, run);
  }
}
