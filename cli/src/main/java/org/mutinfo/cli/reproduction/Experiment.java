package org.mutinfo.cli.reproduction;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.BinRule;
import org.mutinfo.core.estimator.Correction;
import org.mutinfo.core.estimator.Edgeworth;
import org.mutinfo.core.estimator.Equiprobable;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.system.Systems;

/** The studies behind the figures and the findings. Each has a checkpoint of its own. */
enum Experiment {
  FIGURE_1A("henon", "1024", "0", paper("equidistant")),
  FIGURES_1B_2("henon", "10000000", "0,0.2,0.4", paper("equidistant")),
  FIGURE_3A("mackey-glass-17", "1024", "0", paper("equidistant")),
  FIGURE_3B("mackey-glass-17", "1000000", "0", paper("equidistant")),
  FIGURE_4("ikeda", "256,8192", "0", paper("equidistant", "equiprobable")),
  FIGURE_5("henon", Preset.PAPER.lengths(), "0,0.2", paper("adaptive")),
  FIGURE_6("henon", Preset.PAPER.lengths(), "0", paper("knn")),
  FIGURE_7A("henon", "1024", "0.2", paper("knn")),
  FIGURE_7B("henon", "10000000", "0.2", paper("knn")),
  FIGURE_8("henon", "512,8192", "0", kernel("h1", "paper")),
  FIGURE_9("henon", "512,8192", "0,0.2", kernel("criterion", "C1..C9")),
  /** The paper's grid. */
  GRID(
      Preset.PAPER.systems(),
      Preset.PAPER.lengths(),
      Preset.PAPER.noises(),
      Preset.PAPER.study().estimators()),
  /** Each classical estimator as it comes, on the grid's noisy series and on AR(1). */
  DEFAULTS(
      Preset.PAPER.systems() + ",ar1",
      Preset.PAPER.lengths(),
      "0.2,0.4,0.8",
      EstimatorKind.all().stream()
          .map(kind -> kind.create(Map.of()))
          .filter(e -> !(e instanceof Auto))
          .toList()),

  /** Auto and the corrected estimators, on the same series. */
  REFINED(
      Preset.PAPER.systems() + ",ar1",
      Preset.PAPER.lengths(),
      "0.2,0.4,0.8",
      List.of(
          new Auto(),
          new Equiprobable(List.of(BinRule.COCHRAN), Correction.MILLER_MADOW),
          new Equiprobable(List.of(BinRule.COCHRAN), Correction.PANINSKI),
          new Edgeworth(Edgeworth.Expansion.GRAM_CHARLIER)));

  private static final int SINGLE_FROM_LENGTH = 1_000_000;

  private final String systems;
  private final String lengths;
  private final String noises;

  @SuppressWarnings("ImmutableEnumChecker") // The list and the estimators are immutable.
  private final List<Estimator> estimators;

  Experiment(String systems, String lengths, String noises, List<Estimator> estimators) {
    this.systems = systems;
    this.lengths = lengths;
    this.noises = noises;
    this.estimators = estimators;
  }

  private static List<Estimator> paper(String... names) {
    return Stream.of(names).map(Preset.PAPER::estimator).toList();
  }

  private static List<Estimator> kernel(String option, String text) {
    return List.of(EstimatorKind.named("kernel").create(Map.of(option, text)));
  }

  Study study(Size size) {
    List<Integer> paperLengths = NumberList.integers("Lengths", lengths, 1, Integer.MAX_VALUE);
    int many = compareTo(GRID) >= 0 ? size.gridRealizations() : size.figureRealizations();
    Grid grid =
        new Grid(
            Systems.parseList(systems),
            paperLengths.stream().map(size::length).toList(),
            NumberList.decimals("Noise levels", noises),
            Realizations.upTo(paperLengths.get(0) >= SINGLE_FROM_LENGTH ? 1 : many),
            RandomStream.DEFAULT_SEED);
    return new Study(grid, estimators, NumberList.lags(Preset.PAPER.lags()), Unit.NATS);
  }

  String folder() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
