package org.mutinfo.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.AtomicFile;
import org.mutinfo.cli.file.ColumnNames;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.cli.file.StoredTable;
import org.mutinfo.cli.option.Choice;
import org.mutinfo.cli.option.FileOptions;
import org.mutinfo.cli.option.ResultFields;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Band;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.chart.WebPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code plot}. */
@Command(
    name = "plot",
    description = {
      "Draw a result as a picture, or as a page that answers the pointer.",
      "Draws curves with their intervals, thresholds and delays; windows against time; and pairs of columns as a heat map.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo estimate data.csv | mutinfo plot - --out curve.png",
      "  mutinfo plot summary.csv --reference truth.csv --lines length --out lengths.html"
    })
public final class PlotCommand implements Action {
  @Mixin private final FileOptions source = new FileOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      order = 99,
      description = "The picture. Its name ends in .png, .svg or .html.")
  private Path out = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      order = 100,
      description = "What to draw. Default: the mutual information, or what else the table is for.")
  private @Nullable String column;

  @Option(
      names = "--lag-column",
      paramLabel = "NAME|NUMBER",
      order = 101,
      description = "The column of lags. Default: lag.")
  private @Nullable String lagColumn;

  @Option(
      names = "--axis",
      paramLabel = "NAME",
      order = 102,
      description = "Along the x axis: automatic, lag, length, noise or start.")
  private String axis = "automatic";

  @Option(
      names = "--lines",
      paramLabel = "NAMES|none",
      order = 103,
      description =
          "Columns that tell lines apart; the others get panels. Default: column, with, estimator and setting.")
  private @Nullable String lines;

  @Option(
      names = "--band",
      paramLabel = "NAME",
      order = 104,
      description = "quantiles (the default; for one series, its interval), sd, se or none.")
  private String band = "quantiles";

  @Option(
      names = "--mark",
      paramLabel = "NAME",
      order = 105,
      description =
          "What to ring: delay (the default: the valley, or the peak of two columns), first-minimum or none.")
  private String mark = "delay";

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      order = 106,
      description = "True values or other estimates, drawn dashed.")
  private @Nullable Path reference;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 110,
      description = "Default: what all lines have in common.")
  private String title = "";

  @Option(
      names = "--same-range",
      order = 111,
      description = "Show one range of values in all panels.")
  private boolean sameRange;

  @Option(names = "--width", paramLabel = "PIXELS", order = 112, description = "Default: 900.")
  private String width = "900";

  @Option(
      names = "--height",
      paramLabel = "PIXELS",
      order = 113,
      description = "Default: as much as the panels and the legend need.")
  private @Nullable String height;

  private enum Format {
    PNG,
    SVG,
    HTML
  }

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    Format format = format();
    int wide = side("--width", width);
    int high = height == null ? 0 : side("--height", height);
    if (reference != null
        && FileOptions.isStandardInput(reference)
        && FileOptions.isStandardInput(source.path())) {
      throw new InputException(
          "Only one of the table and --reference can come from standard input.");
    }
    for (Path input :
        reference == null ? List.of(source.path()) : List.of(source.path(), reference)) {
      if (Files.exists(out) && Files.exists(input) && Files.isSameFile(input, out)) {
        throw new InputException("--out " + out + " would replace the input. Choose another file.");
      }
    }
    AtomicFile.write(
        out,
        stream -> {
          Chart chart = chart(terminal, run);
          Picture picture = high == 0 ? Picture.of(chart, wide) : Picture.of(chart, wide, high);
          String name = chart.title().isBlank() ? String.valueOf(out.getFileName()) : chart.title();
          stream.write(
              switch (format) {
                case PNG -> picture.png();
                case SVG -> picture.svg().getBytes(StandardCharsets.UTF_8);
                case HTML ->
                    new WebPage(name).pictures(picture).html().getBytes(StandardCharsets.UTF_8);
              });
        });
  }

  private Format format() {
    return Arrays.stream(Format.values())
        .filter(format -> out.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--out " + out + " must end in .png, .svg or .html."));
  }

  private static int side(String flag, String text) {
    return NumberList.integer(flag, text, Picture.MIN_SIDE, Picture.MAX_SIDE);
  }

  private Chart chart(Terminal terminal, Run run) throws IOException {
    try (DataFile file = open(source.path(), terminal, run.part(0.3))) {
      ColumnNames names = file.columns();
      ResultFields result = new ResultFields(file);
      Integer value = column == null ? null : names.require("--column", column);
      Integer lag = lagColumn == null ? null : names.require("--lag-column", lagColumn);
      var plot =
          new Plot(
              title,
              Choice.of("--axis", axis, Plot.Axis.class),
              value == null ? null : result.name(value),
              lag == null ? null : result.name(lag),
              lines == null
                  ? null
                  : names.requireAll("--lines", NumberList.entries("--lines", lines)).stream()
                      .map(result::name)
                      .toList(),
              Choice.of("--band", band, Band.class),
              Choice.of("--mark", mark, Plot.Marks.class),
              sameRange);
      Set<Integer> numbers =
          Stream.of(value, lag).filter(Objects::nonNull).collect(Collectors.toSet());
      try (StoredTable table = file.read(fields(file, numbers), true);
          DataFile second = reference == null ? null : open(reference, terminal, run.part(0));
          StoredTable dashed =
              second == null ? null : second.read(fields(second, Set.of()), true)) {
        return plot.chart(table, dashed, run.part(0.5));
      }
    }
  }

  private DataFile open(Path path, Terminal terminal, Run run) {
    return source.open(path, terminal.streams().in(), ResultFields.OPENERS, run);
  }

  /** As for any result. In another's table any column of numbers may be the value or the lag. */
  private static List<Field> fields(DataFile file, Set<Integer> chosen) {
    ColumnNames names = file.columns();
    Set<Integer> numbers = new HashSet<>(chosen);
    if (names.find("mi") < 0 && names.find("mean") < 0) {
      IntStream.range(0, names.size())
          .filter(c -> names.isNamed(c) && file.isNumeric(c))
          .forEach(numbers::add);
    }
    return new ResultFields(file).fields(numbers, Set.of());
  }
}
