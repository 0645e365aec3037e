package org.mutinfo.core.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.surrogate.NullHypothesis;

/** The level and the power of the matrix's test, and how often it names a leader. */
class MatrixSimulationTest {
  private static final int ROWS = 300;

  /** Tables in which only the columns whose names start with "tied" depend on each other. */
  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  enum Table {
    INDEPENDENT_ROWS(
        0,
        d ->
            d.numbers("x", 2, () -> d.memory(0))
                .number(
                    "rounded",
                    Arrays.stream(d.memory(0)).map(v -> Math.rint(Math.exp(v))).toArray())
                .category("few", d.classes(3, 0))
                .category("many", d.classes(40, 0))),
    MEMORY(0, d -> d.numbers("x", 5, () -> d.memory(0.9))),
    MEMORY_AT_LAGS(2, d -> d.numbers("x", 4, () -> d.memory(0.9))),
    MEMORY_IN_MANY(0, d -> d.numbers("x", Simulation.size(3, 10), () -> d.memory(0.9))),
    LONG_MEMORY(0, d -> d.numbers("x", 5, () -> d.memory(0.98))),
    PERSISTENT_CLASSES(
        0,
        d ->
            d.numbers("x", 2, () -> d.memory(0.9))
                .category("few", d.classes(3, 0.9))
                .category("many", d.classes(20, 0.9))
                .category("bins", d.binned(d.memory(0.9), 8))),
    CALENDARS(
        0,
        d ->
            d.number("tied hour", d.each(t -> t % 24))
                .category("tied shift", d.each(t -> Math.floor(t % 24 / 8.0)))
                .numbers("x", 2, () -> d.memory(0.9))
                .category("few", d.classes(3, 0.7))),
    MEMORY_BESIDE_A_YEAR(
        0,
        d ->
            d.number("year", d.each(t -> Math.floor(t / 50.0)))
                .numbers("x", 4, () -> d.following(d.memory(0.9), 0, 0.8, 0))),
    MEMORY_BESIDE_A_METER(
        0,
        d ->
            d.number("meter", Arrays.stream(d.memory(0)).sorted().toArray())
                .numbers("x", 4, () -> d.following(d.memory(0.9), 0, 0.8, 0))),
    SORTED_BY_A_NUMBER(
        0,
        d -> {
          double[] key = Arrays.stream(d.memory(0)).sorted().toArray();
          return d.number("tied key", key)
              .numbers("tied", 2, () -> d.following(key, 0, 0.8, 0))
              .numbers("x", 2, () -> d.memory(0));
        }),
    SORTED_BY_A_CLASS(
        0,
        d -> {
          double[] key = d.each(t -> Math.floor(3.0 * t / ROWS));
          return d.category("tied key", key)
              .numbers("tied", 2, () -> d.following(key, 0, 0.85, 0))
              .number("x", d.memory(0))
              .category("few", d.classes(4, 0));
        });

    private final int longestLag;
    private final UnaryOperator<Draws> draw;

    Table(int longestLag, UnaryOperator<Draws> draw) {
      this.longestLag = longestLag;
      this.draw = draw;
    }
  }

  private static List<Integer> upTo(int lag) {
    return IntStream.rangeClosed(0, lag).boxed().toList();
  }

  private static boolean isTied(Coupling pair) {
    return pair.column().startsWith("tied") && pair.with().startsWith("tied");
  }

  private static <T> double share(List<T> all, Predicate<T> test) {
    return (double) all.stream().filter(test).count() / all.size();
  }

  /** Three standard errors above a share. */
  private static double atMost(double share, int trials) {
    return share + 3 * Math.sqrt(share * (1 - share) / trials);
  }

  @ParameterizedTest
  @EnumSource
  void falsePairsAreRareAndTrueOnesAreFound(Table table) {
    int trials = Simulation.size(6, 400);
    List<List<Coupling>> all =
        Simulation.repeat(
            trials,
            (seed, run) ->
                table
                    .draw
                    .apply(new Draws(seed, ROWS))
                    .couplings(new Matrix(new Auto(), upTo(table.longestLag), 19, seed), run));
    List<Coupling> pairs = all.stream().flatMap(List::stream).toList();
    double level =
        share(all, found -> found.stream().anyMatch(pair -> pair.isSignificant() && !isTied(pair)));
    List<Coupling> tied = pairs.stream().filter(MatrixSimulationTest::isTied).toList();
    Simulation.report(
        "%s: a false pair in %.3f of %d tables; true pairs found %.3f; shuffled %.3f",
        table,
        level,
        trials,
        share(tied, Coupling::isSignificant),
        share(pairs, pair -> pair.hypothesis() == NullHypothesis.SHUFFLE));
    assertThat(level).isLessThan(atMost(0.05, trials));
    assertThat(tied.stream().filter(pair -> !pair.isSignificant()).count())
        .isLessThanOrEqualTo(tied.size() / 10);
  }

  /**
   * Surrogates keep a part of each strong coupling, which a single maximum would count against all.
   */
  @Test
  void strongCouplingsDoNotHideAWeakOne() {
    int trials = Simulation.size(3, 100);
    double[] power = new double[2];
    for (int strong = 0; strong < 2; strong++) {
      double correlation = 0.99 * strong;
      power[strong] =
          share(
              Simulation.repeat(
                  trials,
                  (seed, run) -> {
                    Draws d = new Draws(seed, ROWS);
                    double[] weak = d.memory(0.7);
                    double[] common = d.memory(0.95);
                    d.number("a", weak)
                        .number("b", d.following(weak, 1, Simulation.FULL ? 0.45 : 0.6, 0.7))
                        .numbers("x", 4, () -> d.following(common, 0, correlation, 0.95));
                    return Draws.pair(
                        d.couplings(new Matrix(new Auto(), upTo(1), 19, seed), run), "a", "b");
                  }),
              Coupling::isSignificant);
    }
    Simulation.report(
        "A weak pair is found in %.2f of tables beside unrelated columns, and in %.2f beside strongly coupled ones",
        power[0], power[1]);
    assertThat(power[1]).isGreaterThan(Math.max(0.5, power[0] - 0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "0.9, 0, 0",
    "0.98, 0, 0",
    "0, 0.7, 0",
    "0.9, 0.7, 0",
    "0.98, 0.9, 0",
    "0, 0.5, 3",
    "0.8, 0.7, 3"
  })
  void leaderIsNamedOnlyWhereThereIsOne(double kept, double correlation, int lag) {
    int trials = Simulation.size(5, correlation == 0 ? 1000 : 300);
    List<Coupling> all =
        Simulation.repeat(
            trials,
            (seed, run) -> {
              Draws d = new Draws(seed, 500);
              double[] a = d.memory(kept);
              return d.number("a", a)
                  .number("b", d.following(a, lag, correlation, kept))
                  .couplings(Matrix.DEFAULT.withLags(upTo(5)), run)
                  .get(0);
            });
    double right = share(all, pair -> lag > 0 && "a".equals(pair.leader()));
    double wrong = share(all, pair -> pair.leader() != null) - right;
    Simulation.report(
        "Memory %.2f, correlation %.1f at lag %d: the right leader in %.3f of %d, a wrong one in %.3f",
        kept, correlation, lag, right, trials, wrong);
    assertThat(wrong).isLessThan(atMost(correlation == 0 ? 0.002 : 0.02, trials));
    assertThat(right).isGreaterThanOrEqualTo(lag > 0 ? 0.7 : 0);
  }

  /** Independent columns of many classes, drawn anew, persistent, or bins of a smooth series. */
  @ParameterizedTest
  @CsvSource({"10, 0", "100, 0", "10, 0.95", "50, 0.95"})
  void manyClassesGainNothingByChance(int classes, double kept) {
    List<List<Coupling>> all =
        Simulation.repeat(
            Simulation.size(8, 200),
            (seed, run) -> {
              Draws d = new Draws(seed, 2000);
              return d.category("a", d.classes(classes, kept))
                  .category("b", d.classes(classes, kept))
                  .category("bins", d.binned(d.memory(kept), classes))
                  .category("more bins", d.binned(d.memory(kept), classes))
                  .number("x", d.memory(kept))
                  .couplings(Matrix.DEFAULT, run);
            });
    for (List<String> names :
        List.of(
            List.of("a", "b"),
            List.of("bins", "more bins"),
            List.of("a", "x"),
            List.of("bins", "x"))) {
      double[] nats =
          all.stream()
              .mapToDouble(found -> Draws.pair(found, names.get(0), names.get(1)).nats())
              .toArray();
      double mean = Arrays.stream(nats).average().orElseThrow();
      Simulation.report(
          "%d classes, memory %.2f, %s: %.4f ± %.4f",
          classes, kept, names, mean, Spread.of(nats).standardDeviation());
      assertThat(mean).as("%s", names).isCloseTo(0, within(kept == 0 ? 0.015 : 0.06));
    }
  }

  /** A class is copied half of the time, and is drawn anew otherwise. */
  @ParameterizedTest
  @CsvSource({"3, 0", "50, 0", "10, 0.9"})
  void dependenceOfClassesIsKept(int classes, double kept) {
    double same = 0.5 + 0.5 / classes;
    double truth = Math.log(classes) + same * Math.log(same) + (1 - same) * Math.log(0.5 / classes);
    double mean =
        Simulation.repeat(
                Simulation.size(8, 200),
                (seed, run) -> {
                  Draws d = new Draws(seed, 2000);
                  double[] a = d.classes(classes, kept);
                  double[] other = d.classes(classes, kept);
                  double[] coin = d.classes(2, kept);
                  return d.category("a", a)
                      .category("b", d.each(t -> coin[t] == 0 ? a[t] : other[t]))
                      .couplings(Matrix.DEFAULT, run)
                      .get(0)
                      .nats();
                })
            .stream()
            .mapToDouble(nats -> nats)
            .average()
            .orElseThrow();
    Simulation.report("%d classes, memory %.2f: %.3f for %.3f", classes, kept, mean, truth);
    assertThat(mean).isCloseTo(truth, within(0.12 * truth));
  }
}
