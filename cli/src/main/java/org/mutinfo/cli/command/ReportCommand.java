package org.mutinfo.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.StoredTable;
import org.mutinfo.cli.option.FileOptions;
import org.mutinfo.cli.option.OutOption;
import org.mutinfo.cli.option.PreparationOptions;
import org.mutinfo.cli.option.SeriesFields;
import org.mutinfo.cli.option.TableOptions;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Answer the usual questions about a file of your own, on one page.",
      "The page shows how the file was read, which columns are coupled and which leads, and each column's delay and dimension. It needs no other file.",
      ""
    },
    footer = {"", "Example:", "  mutinfo report weather.csv"})
public final class ReportCommand implements Action {
  @Mixin private final FileOptions source = new FileOptions();
  @Mixin private final PreparationOptions preparation = new PreparationOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE.html",
      order = 99,
      description = "The page. Default: the file's name with -report.html, in this folder.")
  private @Nullable Path out;

  @Option(
      names = "--columns",
      paramLabel = "LIST|all",
      order = 100,
      description = "Default: all but groups, clocks, counters and labels.")
  private @Nullable String columns;

  @Option(
      names = "--categories",
      paramLabel = "LIST",
      order = 101,
      description = "Columns of numbers that only stand for classes.")
  private @Nullable String categories;

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    ColumnSet set =
        ColumnSet.together(TableOptions.listed("--columns", columns))
            .withCategories(
                categories == null ? List.of() : NumberList.entries("--categories", categories));
    SeriesSelection typed = preparation.selection(null, null, set);
    if (typed.preparation().segment() > 0) {
      throw new InputException(
          "A report takes whole series. For windows, use --segment with 'estimate' or 'matrix'.");
    }
    boolean piped = FileOptions.isStandardInput(source.path());
    String name = piped ? "standard input" : String.valueOf(source.path().getFileName());
    Path page =
        out != null
            ? out
            : Path.of(
                (piped ? "mutinfo" : name.replaceFirst("(?<=.)\\.[^.]*$", "")) + "-report.html");
    OutOption.write(
        page,
        terminal,
        List.of(source.path()),
        stream -> {
          try (DataFile file =
              source.open(
                  source.path(),
                  terminal.streams().in(),
                  SeriesFields.expected(typed),
                  run.part(0.1))) {
            SeriesFields chosen = new SeriesFields(file, typed, run);
            try (StoredTable table = file.read(chosen.fields(), chosen.isJoinable())) {
              stream.write(
                  new Report(name, chosen.selection(table, run))
                      .page(table, run.part(0.9))
                      .html()
                      .getBytes(StandardCharsets.UTF_8));
            }
          }
        });
    if (out == null) {
      terminal.streams().print("Wrote " + page + "\n");
    }
  }
}
