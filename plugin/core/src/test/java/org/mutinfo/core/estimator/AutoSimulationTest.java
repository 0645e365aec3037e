package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.Tables;
import org.mutinfo.core.Unit;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/** What {@link Auto} and its interval give on realistic data, over many seeds. */
class AutoSimulationTest {
  private static final Estimator AUTO = new Auto();

  static Stream<Measured> kinds() {
    return Stream.of(
            DoubleStream.of(0, 0.3, 0.9, 0.99, 0.995).mapToObj(Measured::gaussian),
            Stream.of(
                Measured.lognormal(),
                Measured.cauchy(),
                Measured.outlier(),
                Measured.rainfall(0.3),
                Measured.rainfall(0.05),
                Measured.rainfall(0.8),
                Measured.cutOffAtZero(0.9),
                Measured.rounded(0, 1),
                Measured.rounded(0.9, 1),
                Measured.rounded(0.9, 0.1),
                Measured.rounded(0.99, 0.5)),
            IntStream.of(5, 20, 40)
                .boxed()
                .flatMap(
                    width ->
                        DoubleStream.of(0, 0.8, 0.95)
                            .mapToObj(
                                rho ->
                                    Measured.mixed(
                                        "smooth over " + width,
                                        rho,
                                        Measured.smooth(4000, width)))),
            IntStream.of(10, 30, 150)
                .mapToObj(
                    lag ->
                        Measured.own(
                            "smooth over 20",
                            lag,
                            Math.exp(-lag * lag / 1600.0),
                            Measured.smooth(4000, 20))),
            Stream.of(
                Measured.mixed("AR(1) 0.98", 0, Measured.autoregressive(4000, 0.98)),
                Measured.own("AR(1) 0.98", 1, 0.98, Measured.autoregressive(4000, 0.98)),
                Measured.mixed("held for 10 rows", 0, Measured.held(4000, 10)),
                Measured.mixed("held for 10 rows", 0.8, Measured.held(4000, 10))))
        .flatMap(Function.identity());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void meanIsNearTheTruth(Measured kind) {
    List<Estimates> all =
        Simulation.repeat(
            Simulation.size(16, 400),
            (seed, run) -> AUTO.estimate(kind.sample(seed), List.of(kind.lag()), run));
    Summary found = Summary.of(all.stream().mapToDouble(e -> e.nats(0, 0)).toArray());
    Simulation.report(
        "%-40s truth %.3f bias %+.3f sd %.3f %s",
        kind,
        kind.truth(),
        found.mean() - kind.truth(),
        found.sd(),
        all.get(0).choice(0).orElseThrow());
    assertThat(found.mean())
        .isCloseTo(kind.truth(), within(0.05 + (Simulation.FULL ? 0 : 2 * found.se())));
  }

  @Test
  void errsLessThanKnnOnThePapersSystems() {
    Run run = new Run();
    List<DynamicalSystem> systems =
        Systems.parseList(Simulation.FULL ? Preset.PAPER.systems() : "henon,ikeda");
    List<Double> noises = List.of(0.2, 0.4, 0.8);
    List<Integer> lags = NumberList.lags("1..10");
    Table truth =
        MemoryTable.of(
            new TrueInformation(
                systems,
                noises,
                lags,
                Simulation.size(100_000, TrueInformation.DEFAULT_POINTS),
                Unit.NATS,
                1),
            run);
    Grid grid =
        new Grid(
            systems,
            Simulation.FULL ? List.of(256, 1024, 8192) : List.of(256),
            noises,
            Realizations.upTo(Simulation.size(8, 100)),
            1);
    Table summary =
        MemoryTable.of(new Study(grid, List.of(AUTO, new Knn(List.of(3))), lags, Unit.NATS), run);
    MemoryTable errors =
        new MemoryTable(new Consistency().schema(summary.schema(), truth.schema()));
    new Consistency().run(summary, truth, errors, run);

    double auto = meanError(errors, "auto");
    Simulation.report("RMSE, averaged over lengths and noise levels: %.4f", auto);
    assertThat(auto).isLessThan(Simulation.FULL ? 0.018 : 0.8 * meanError(errors, "knn"));
  }

  private static double meanError(MemoryTable errors, String estimator) {
    return IntStream.range(0, (int) errors.size())
        .filter(row -> estimator.equals(errors.get(row, "estimator")))
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> List.of(errors.get(row, "noise"), errors.get(row, "length")),
                Collectors.averagingDouble(row -> Math.pow(Tables.number(errors, row, "rmse"), 2))))
        .values()
        .stream()
        .mapToDouble(Math::sqrt)
        .average()
        .orElseThrow();
  }

  static Stream<Measured> kindsForIntervals() {
    Stream<Measured> quick =
        Stream.of(
            Measured.gaussian(0),
            Measured.lognormal(),
            Measured.own("AR(1) 0.8", 1, 0.8, Measured.autoregressive(1000, 0.8)));
    Stream<Measured> more =
        Stream.of(
            Measured.gaussian(0.3),
            Measured.gaussian(0.6),
            Measured.gaussian(0.99),
            Measured.rainfall(0.3),
            Measured.own("AR(1) 0.95", 1, 0.95, Measured.autoregressive(1000, 0.95)),
            Measured.own("AR(1) 0.95", 10, Math.pow(0.95, 10), Measured.autoregressive(1000, 0.95)),
            Measured.mixed("AR(1) 0.9", 0.6, Measured.autoregressive(1000, 0.9)),
            Measured.mixed("smooth over 5", 0.8, Measured.smooth(4000, 5)),
            Measured.mixed("smooth over 20", 0, Measured.smooth(4000, 20)),
            Measured.mixed("smooth over 20", 0.8, Measured.smooth(4000, 20)),
            Measured.mixed("smooth over 40", 0.8, Measured.smooth(4000, 40)));
    return Simulation.FULL ? Stream.concat(quick, more) : quick;
  }

  @ParameterizedTest
  @MethodSource("kindsForIntervals")
  void intervalCoversTheTruthAndIsNoWiderThanNeeded(Measured kind) {
    List<double[]> all =
        Simulation.repeat(
            Simulation.size(40, 300),
            (seed, run) -> {
              Sample sample = kind.sample(seed);
              Estimates estimates = AUTO.estimate(sample, List.of(kind.lag()), run);
              Intervals interval = AUTO.intervals(sample, estimates, run);
              return new double[] {estimates.nats(0, 0), interval.low(0, 0), interval.high(0, 0)};
            });
    double covered =
        all.stream().filter(e -> e[1] <= kind.truth() && kind.truth() <= e[2]).count()
            / (double) all.size();
    double needed = 2 * 1.96 * Summary.of(all.stream().mapToDouble(e -> e[0]).toArray()).sd();
    double width = all.stream().mapToDouble(e -> e[2] - e[1]).average().orElseThrow() / needed;
    Simulation.report("%-40s covered %.3f, width %.2f times that needed", kind, covered, width);
    assertThat(covered).isGreaterThanOrEqualTo(Simulation.FULL ? 0.9 : 0.85);
    assertThat(width).isLessThanOrEqualTo(1.5);
  }
}
