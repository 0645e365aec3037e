package org.mutinfo.cli.reproduction;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Table;

/**
 * Evidence from formulas, in which every claim of the paper is true until a test changes it.
 *
 * @param values the mean, bandwidth or time at each point
 */
record MadeUpEvidence(ToDoubleFunction<MadeUpEvidence.Point> values) {
  static final String NARROWEST = Sweep.settings(false).get(0);
  static final String WIDENED = Sweep.settings(true).get(0);

  private static final List<String> FIVE =
      List.of("equidistant", "equiprobable", "adaptive", "knn", "kernel");
  private static final List<String> BINS = List.of("b=16", "b=32", "b=64");
  private static final List<Integer> LAGS = NumberList.lags("1..10");
  private static final Map<String, List<String>> SETTINGS =
      Map.of(
          "equidistant", BINS,
          "equiprobable", BINS,
          "adaptive", List.of("default"),
          "knn", List.of("k=2", "k=4", "k=8"),
          "kernel", List.of(NARROWEST, Sweep.settings(false).get(1), "C1"));

  /** The tables, of which only the grid has more than one system. */
  enum Source {
    GRID,
    FIGURE_2,
    FIGURE_8,
    BANDWIDTHS,
    BINS_16,
    BINS_32,
    BINS_20,
    CUSTOMARY,
    ALL_TIMES,
    DEFAULT_TIMES
  }

  record Point(
      Source source,
      String system,
      int length,
      double noise,
      String estimator,
      String setting,
      int lag) {
    /** Whether each of these is its source, system, estimator or setting, or is like lag=2. */
    boolean is(String... marks) {
      return List.of(
              source.name(),
              system,
              estimator,
              setting,
              "n=" + length,
              "noise=" + noise,
              "lag=" + lag)
          .containsAll(List.of(marks));
    }

    double logLength() {
      return Math.log(length / 256.0);
    }
  }

  /** The world as the paper describes it. */
  static double asClaimed(Point at) {
    // It falls, but for a minimum at lag 2.
    double shape = at.lag == 2 ? 0.3 : 1.05 - 0.05 * at.lag;
    return switch (at.source) {
      case GRID, FIGURE_2 -> shape * onTheGrid(at);
      case FIGURE_8 -> at.is(WIDENED) ? shape - 0.1 : shape;
      case BANDWIDTHS -> at.is("C3") ? 0.64 : 0.2;
      case BINS_16, BINS_20 -> shape;
      case BINS_32 -> at.is("kernel") ? shape + 0.4 : shape;
      case CUSTOMARY -> shape + (at.is("adaptive") ? 2 : at.is("kernel") ? 1 : 0);
      case ALL_TIMES, DEFAULT_TIMES -> at.is("kernel") ? 2 : 1;
    };
  }

  private static double onTheGrid(Point at) {
    int step = SETTINGS.get(at.estimator).indexOf(at.setting);
    double level = 1 - at.noise;
    double growing = level + (at.noise == 0 ? 0.05 * at.logLength() : 0);
    return switch (at.estimator) {
      case "equidistant" -> level + 0.01 * step + 25.6 / at.length;
      case "equiprobable" -> level + 0.01 * step;
      case "knn" -> growing - 0.001 * step;
      case "kernel" -> at.is("C1") ? growing : level + 2 - step;
      default -> growing;
    };
  }

  List<Finding> findings() {
    MemoryTable figure2 = table();
    List.of(0.0, 0.2, 0.4)
        .forEach(
            noise ->
                add(
                    figure2,
                    new Point(Source.FIGURE_2, "henon", 10_000_000, noise, "equidistant", "", 0),
                    BINS,
                    LAGS));
    MemoryTable figure8 = table();
    add(figure8, henon(Source.FIGURE_8, "kernel"), List.of(NARROWEST, WIDENED), LAGS);
    MemoryTable bandwidths = table();
    add(bandwidths, henon(Source.BANDWIDTHS, "kernel"), List.of("C1", "C2", "C3"), List.of(1));
    Evidence evidence =
        new Evidence(
            new Size(2, 2, false),
            Map.of(
                Experiment.GRID,
                grid(),
                Experiment.FIGURES_1B_2,
                figure2,
                Experiment.FIGURE_8,
                figure8),
            bandwidths,
            new MemoryTable(TrueInformation.SCHEMA));

    Run run = new Run();
    ComparisonFindings comparison = new ComparisonFindings(evidence, run);
    return Stream.of(
            new HistogramFindings(evidence).all(),
            TrendFindings.all(evidence, run),
            KernelFindings.all(evidence),
            comparison.agreement(
                five(Source.BINS_16),
                five(Source.BINS_32),
                five(Source.BINS_20),
                five(Source.CUSTOMARY)),
            comparison.sensitivity(),
            List.of(ComparisonFindings.cost(times(Source.ALL_TIMES), times(Source.DEFAULT_TIMES))))
        .flatMap(List::stream)
        .toList();
  }

  private Table grid() {
    MemoryTable grid = table();
    for (String system :
        List.of("henon", "mackey-glass-17", "mackey-glass-30", "mackey-glass-100")) {
      for (int length : List.of(256, 2048, 4096, 8192)) {
        for (double noise : List.of(0.0, 0.2, 0.4, 0.8)) {
          for (String estimator : FIVE) {
            boolean curve = estimator.startsWith("equi") && noise == 0;
            add(
                grid,
                new Point(Source.GRID, system, length, noise, estimator, "", 0),
                SETTINGS.get(estimator),
                curve ? LAGS : List.of(1));
          }
        }
      }
    }
    return grid;
  }

  private Rows five(Source source) {
    MemoryTable table = table();
    FIVE.forEach(estimator -> add(table, henon(source, estimator), List.of("one"), LAGS));
    return new Rows(table);
  }

  private Map<String, Double> times(Source source) {
    return FIVE.stream()
        .collect(Collectors.toMap(name -> name, name -> values.applyAsDouble(henon(source, name))));
  }

  private static Point henon(Source source, String estimator) {
    return new Point(source, "henon", 512, 0, estimator, "", 0);
  }

  private static MemoryTable table() {
    return new MemoryTable(Ensemble.SUMMARY);
  }

  /** Adds a row for each setting and lag, with the rest as in {@code cell}. */
  private void add(MemoryTable table, Point cell, List<String> settings, List<Integer> lags) {
    for (String setting : settings) {
      for (int lag : lags) {
        Point at =
            new Point(
                cell.source, cell.system, cell.length, cell.noise, cell.estimator, setting, lag);
        table.add(
            table.schema().columns().stream().map(column -> cell(column.name(), at)).toArray());
      }
    }
  }

  private @Nullable Object cell(String column, Point at) {
    return switch (column) {
      case "system" -> at.system;
      case "length" -> at.length;
      case "noise" -> at.noise;
      case "estimator" -> at.estimator;
      case "setting" -> at.setting;
      case "lag" -> at.lag;
      case "count" -> 2;
      case "mean" -> Sink.cell(values.applyAsDouble(at));
      case "sd" -> 0.0;
      case "unit" -> "nats";
      default -> null;
    };
  }
}
