package org.mutinfo.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.EstimatorOptions;
import org.mutinfo.cli.option.LagsOption;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.part.Divisible;
import org.mutinfo.cli.part.PartOption;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.system.Systems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code study}. */
@Command(
    name = "study",
    description = {
      "Compare estimators on many simulated series.",
      "Writes summary.csv and report.html into a folder, and prints the main figures. A run that"
          + " was stopped goes on from its checkpoint when it is started again.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo study",
      "  mutinfo study --system ikeda --noise 0,0.4 --estimator knn --k 2,8,32 --out ikeda",
      "  mutinfo study --preset paper --realizations 100 --reference-length 0",
      "  mutinfo submit --parts 50 study --preset paper --out paper"
    })
public final class StudyCommand implements Divisible {
  private static final double RESULTS_SECONDS = 1;
  private static final double LONG_RUN_SECONDS = 60;
  private static final double RESULTS_SHARE_OF_LONG_RUN = 0.005;

  @Option(
      names = "--preset",
      paramLabel = "small|paper",
      order = 0,
      description =
          "Where the values come from that no flag gives. 'paper' is the grid of Papana and"
              + " Kugiumtzis, and takes hours. Default: small, whose values are the defaults below.")
  private String preset = "small";

  @Option(
      names = "--system",
      paramLabel = "LIST",
      order = 1,
      description =
          "henon, ikeda, mackey-glass-DELAY, lorenz, rossler or ar1. Constants follow a semicolon: 'henon;a=1.2'."
              + " Default: henon.")
  private @Nullable String systems;

  @Option(
      names = "--length",
      paramLabel = "LIST",
      order = 2,
      description = "Values in a series. Default: 256,1024,4096.")
  private @Nullable String lengths;

  @Option(
      names = "--noise",
      paramLabel = "LIST",
      order = 3,
      description = "Gaussian noise, as a multiple of the standard deviation. Default: 0.2.")
  private @Nullable String noises;

  @Option(
      names = "--realizations",
      paramLabel = "R",
      order = 4,
      description = "Series of each system, length and noise level. Default: 20.")
  private @Nullable String realizations;

  @Option(
      names = "--range",
      paramLabel = "FIRST..LAST",
      order = 5,
      description = "Run only these of the realizations. 'mutinfo merge' joins such parts.")
  private @Nullable String range;

  @Option(
      names = "--reference-length",
      paramLabel = "N",
      order = 6,
      description =
          "Also estimate on one series of this length, and write reference.csv and"
              + " consistency.csv. Default: 0, for none.")
  private @Nullable String referenceLength;

  @Mixin private final LagsOption lags = new LagsOption();

  @Mixin private final EstimatorOptions estimators = new EstimatorOptions("LIST", "the first five");

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();
  @Mixin private final PartOption part = new PartOption();

  /** For picocli. */
  public StudyCommand() {}

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    part.execute(this, terminal, run);
  }

  @Override
  public void execute(Ledger ledger, Terminal terminal, Run run) throws IOException {
    Study study = study();
    Plan plan = plan(study);
    study.checkMemory();
    if (plan.hasReference()) {
      study.reference(plan.referenceLength()).checkMemory();
    }
    output.check(plan);
    study.checkSystems(run.part(0));
    if (!ledger.isWhole()) {
      study.cautions().forEach(run::warn);
      Simulation.offer(plan, study, ledger, run);
      return;
    }
    try (StudyFolder folder = StudyFolder.open(output.folder("mutinfo-study", plan), plan)) {
      if (folder.checkpoint().isStarted()) {
        terminal.streams().tell(Provenance.ofResuming(folder.checkpoint()));
      }
      if (study.cost() > LONG_RUN_SECONDS) {
        // The warnings come at the end, which is late to learn of a slip in the settings.
        study.cautions().forEach(terminal.streams()::tell);
      }
      double results =
          RESULTS_SHARE_OF_LONG_RUN + 0.3 * RESULTS_SECONDS / (RESULTS_SECONDS + study.cost());
      Simulation.complete(folder.checkpoint(), study, ledger, run.part(1 - results));
      String text = output.write(folder, run.part(results));
      terminal.streams().print(text);
    }
  }

  @Override
  public void checkOut(Path out) throws IOException {
    Plan plan = plan(study());
    output.check(plan);
    StudyFolder.open(out, plan).close();
  }

  private Plan plan(Study study) {
    return Plan.of(
        study,
        total(),
        whole("--reference-length", referenceLength, preset().referenceLength(), 0, Limits.LENGTH));
  }

  private int total() {
    return whole("--realizations", realizations, preset().realizations(), 1, Limits.REALIZATIONS);
  }

  private Study study() {
    Preset values = preset();
    Realizations which = range == null ? Realizations.upTo(total()) : Plan.range("--range", range);
    List<Integer> sizes =
        NumberList.integers(
            "--length", Objects.requireNonNullElse(lengths, values.lengths()), 1, Limits.LENGTH);
    Grid grid =
        new Grid(
            Systems.parseList(Objects.requireNonNullElse(systems, values.systems())),
            sizes,
            NumberList.decimals("--noise", Objects.requireNonNullElse(noises, values.noises())),
            which,
            seed.seed());
    return new Study(
        grid,
        estimators.estimators(values.estimators(), values.options()),
        lags.isGiven() ? lags.lags() : NumberList.lags(values.lags()),
        unit.unit());
  }

  private static int whole(String flag, @Nullable String given, int otherwise, int min, int max) {
    return given == null ? otherwise : NumberList.integer(flag, given, min, max);
  }

  private Preset preset() {
    return switch (preset.strip().toLowerCase(Locale.ROOT)) {
      case "small" -> Preset.SMALL;
      case "paper" -> Preset.PAPER;
      default ->
          throw new InputException(
              "--preset: " + NumberList.quote(preset) + " is none of small, paper.");
    };
  }
}
