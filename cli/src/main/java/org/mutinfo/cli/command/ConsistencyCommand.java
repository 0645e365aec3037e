package org.mutinfo.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.mutinfo.cli.file.CsvOutput;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.StoredTable;
import org.mutinfo.cli.option.FileOptions;
import org.mutinfo.cli.option.OutOption;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.evaluation.Consistency;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "consistency",
    description = {
      "Show how estimates approach a reference as the series grow.",
      "Reads estimates at several lengths, or their summary. Writes bias and RMSE at each length,"
          + " the rate at which the deviation shrinks, and the drift over the three longest.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  mutinfo truth --system henon --noise 0.2 --out truth.csv",
      "  mutinfo consistency summary.csv --reference truth.csv"
    })
public final class ConsistencyCommand implements Action {
  @Mixin private final OutOption out = new OutOption();

  @Mixin private final FileOptions source = new FileOptions();

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      required = true,
      order = 100,
      description = "The output of 'truth', or the same estimator's estimates on a long series.")
  private Path reference = Path.of("-");

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    List<Path> inputs = List.of(source.path(), reference);
    if (inputs.stream().allMatch(FileOptions::isStandardInput)) {
      throw new InputException("FILE and --reference cannot both be standard input.");
    }
    out.write(terminal, inputs, csv -> writeTable(csv, terminal.streams().in(), run));
  }

  private void writeTable(OutputStream csv, InputStream in, Run run) throws IOException {

    Consistency step = new Consistency();
    try (StoredTable targets = read(reference, in, run.part(0.1));
        StoredTable summary = read(source.path(), in, run.part(0.4))) {
      CsvOutput.write(
          csv,
          step.schema(summary.schema(), targets.schema()),
          sink -> step.run(summary, targets, sink, run.part(0.5)));
    }
  }

  private StoredTable read(Path path, InputStream in, Run run) throws IOException {
    try (DataFile file = source.open(path, in, ResultFields.OPENERS, run)) {
      return file.read(new ResultFields(file).fields(), true);
    }
  }
}
