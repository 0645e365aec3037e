package org.mutinfo.cli.reproduction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.AtomicFile;
import org.mutinfo.cli.file.CsvOutput;
import org.mutinfo.cli.study.FileSet;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.study.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code reproduce}. */
@Command(
    name = "reproduce",
    description = {
      "Redraw the ten figures of Papana and Kugiumtzis, and test their findings.",
      "Also measures each estimator's error against the true value. It takes about 40 min of"
          + " processor time, and goes on from its checkpoints when it is started again.",
      ""
    })
public final class ReproduceCommand implements Action {
  private static final int GRID_REALIZATIONS = 100;
  private static final int SMALL_REALIZATIONS = 2;
  private static final int WIDTH = 860;
  private static final int ONE_ROW = 420;
  private static final int TWO_ROWS = 740;

  @Option(
      names = "--realizations",
      paramLabel = "R",
      order = 1,
      description =
          "Realizations in each cell of the full grid. The figures keep the paper's 1000."
              + " Default: 100.")
  private @Nullable String realizations;

  @Option(
      names = "--small",
      order = 2,
      description = "Rehearse in seconds, on a few short series. The verdicts then mean nothing.")
  private boolean small;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 700,
      description =
          "A new or empty folder, or one to resume. Default: mutinfo-reproduction, with -small appended for --small.")
  private @Nullable Path out;

  /** For picocli. */
  public ReproduceCommand() {}

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    Size size = size();
    Path folder = out != null ? out : Path.of("mutinfo-reproduction" + (small ? "-small" : ""));
    Path checkpoints = folder.resolve("checkpoints");
    if (Files.isDirectory(folder) && !Files.isDirectory(checkpoints) && !isEmpty(folder)) {
      throw new InputException(folder + " holds other files. Choose a new folder with --out.");
    }
    Picture.requireFonts();
    Evidence evidence = Evidence.gather(size, checkpoints, run.part(0.99));
    Run rest = run.part(0);
    List<Finding> findings = new ArrayList<>(new HistogramFindings(evidence).all());
    findings.addAll(TrendFindings.all(evidence, rest));
    findings.addAll(KernelFindings.all(evidence));
    findings.addAll(new ComparisonFindings(evidence, rest).all());
    Errors errors = new Errors(evidence, rest);
    Figures figures = new Figures(evidence, rest);

    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    List<Chart> charts = figures.paper();
    for (int i = 0; i < charts.size(); i++) {
      files.put(
          folder.resolve(String.format(Locale.ROOT, "figure-%02d.png", i + 1)), png(charts.get(i)));
    }
    files.put(folder.resolve("estimators.png"), png(figures.estimators()));
    files.put(folder.resolve("errors.png"), png(errors.chart()));
    files.put(folder.resolve("findings.md"), text(Finding.markdown(findings)));
    files.put(folder.resolve("errors.md"), text(errors.markdown()));
    files.put(folder.resolve("grid-summary.csv"), csv(evidence.summary(Experiment.GRID)));
    files.put(folder.resolve("grid-errors.csv"), csv(errors.grid));
    files.put(folder.resolve("default-errors.csv"), csv(errors.defaults));
    FileSet.removeDrafts(folder);
    FileSet.write(files);

    StringBuilder verdicts = new StringBuilder(caveat());
    findings.forEach(f -> verdicts.append(String.format("%-15s%s\n", f.verdict(), f.claim())));
    terminal
        .streams()
        .print(verdicts + "\nWrote the figures, findings.md and errors.md to " + folder + "\n");
  }

  private Size size() {
    int usual = small ? SMALL_REALIZATIONS : GRID_REALIZATIONS;
    return new Size(
        small ? SMALL_REALIZATIONS : Preset.PAPER.realizations(),
        realizations == null
            ? usual
            : NumberList.integer("--realizations", realizations, 1, Limits.REALIZATIONS),
        small);
  }

  private String caveat() {
    return small ? "A rehearsal on short series: its figures and verdicts mean nothing.\n\n" : "";
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static AtomicFile.Content png(Chart chart) {
    int height = chart.panels().size() > 3 ? TWO_ROWS : ONE_ROW;
    return stream -> stream.write(Picture.of(chart, WIDTH, height).png());
  }

  private AtomicFile.Content text(String text) {
    return stream -> stream.write((caveat() + text).getBytes(UTF_8));
  }

  private static AtomicFile.Content csv(Rows rows) {
    return stream -> CsvOutput.write(stream, rows.table());
  }
}
