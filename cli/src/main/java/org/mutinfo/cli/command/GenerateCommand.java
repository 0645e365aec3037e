package org.mutinfo.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.CsvOutput;
import org.mutinfo.cli.option.OutOption;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {
      "Simulate series of a known system, with or without noise.",
      "Writes the columns system, length, realization, t and x, and with --noise also noise. coupled-henon also has y, which x drives.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo generate --system henon --length 1024 --noise 0.2 | mutinfo estimate -",
      "  mutinfo generate --system 'ar1;phi=0.5' --length 256,1024 --realizations 100"
    })
public final class GenerateCommand implements Action {
  @Mixin private final OutOption out = new OutOption();

  static final String SYSTEMS =
      "henon, ikeda, mackey-glass-DELAY, lorenz, rossler, coupled-henon or ar1. Constants follow a semicolon: 'henon;a=1.2'.";

  @Option(
      names = "--system",
      paramLabel = "LIST",
      required = true,
      order = 1,
      description = SYSTEMS)
  private String systems = "";

  @Option(
      names = "--length",
      paramLabel = "LIST",
      required = true,
      order = 2,
      description = "Values in a series.")
  private String lengths = "";

  @Option(
      names = "--realizations",
      paramLabel = "R",
      order = 3,
      description = "Series of each system and length. Default: 1.")
  private String realizations = "1";

  @Option(
      names = "--noise",
      paramLabel = "LIST",
      order = 4,
      description = "Gaussian noise, as a multiple of each series' standard deviation: 0,0.2.")
  private @Nullable String noise;

  @Mixin private final SeedOption seed = new SeedOption();

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    out.write(terminal, List.of(), csv -> writeTable(csv, run));
  }

  private void writeTable(OutputStream csv, Run run) throws IOException {
    List<Integer> sizes = NumberList.integers("--length", lengths, 1, Limits.LENGTH);
    int count = NumberList.integer("--realizations", realizations, 1, Limits.REALIZATIONS);
    List<Generation> sources =
        Systems.parseList(systems).stream()
            .map(s -> new Generation(s, sizes, count, seed.seed(), Generation.Layout.LONG))
            .toList();
    if (sources.stream().map(Generation::schema).distinct().count() > 1) {
      throw new InputException(
          "--system: coupled-henon has two columns of values, so generate it apart from the others.");
    }
    boolean two = sources.get(0).system().second().isPresent();
    Generated clean = new Generated(sources, noise == null ? run : run.part(0));
    Limits.outputRows((double) clean.size());
    if (noise == null) {
      CsvOutput.write(csv, clean);
      return;
    }
    NoiseAddition step =
        new NoiseAddition(
            new SeriesSelection(Columns.X.name(), two ? Columns.Y.name() : null, null),
            NumberList.decimals("--noise", noise),
            seed.seed());
    CsvOutput.write(csv, step.schema(clean.schema()), sink -> step.run(clean, sink, run));
  }

  /** Series that are made anew for each scan, so that they need no room. */
  private record Generated(List<Generation> sources, Run run) implements Table {
    @Override
    public Schema schema() {
      return sources.get(0).schema();
    }

    @Override
    public long size() {
      return sources.stream().mapToLong(Generation::size).sum();
    }

    @Override
    public void scan(Consumer<Row> reader) {
      for (Generation source : sources) {
        source.run(cells -> reader.accept(column -> cells[column]), run.part(1.0 / sources.size()));
      }
    }
  }
}
