package org.mutinfo.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.study.Cell;
import org.mutinfo.core.system.Systems;

/** How often the recommended dimension is the known one. 0 stands for none. */
class DimensionSimulationTest {
  record Kind(String name, List<Integer> right, BiFunction<Integer, Run, double[]> series) {
    Kind rounded(double step) {
      return new Kind(
          name + ", rounded to " + step,
          right,
          series.andThen(x -> Arrays.stream(x).map(v -> Math.rint(v / step)).toArray()));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Kind system(String label, int length, double noise, Integer... right) {
    return new Kind(
        label + ", n = " + length + ", noise " + noise,
        List.of(right),
        (seed, run) -> new Cell(Systems.parse(label), length, noise).series(seed, 1, run));
  }

  private static Kind noise(String name, ToDoubleFunction<Random> draw) {
    return new Kind(
        name,
        List.of(0),
        (seed, run) -> {
          Random random = new Random(seed);
          return DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(2000).toArray();
        });
  }

  static Stream<Kind> kinds() {
    Kind henon = system("henon", 2000, 0, 2);
    Kind lorenz = system("lorenz", 4000, 0, 3);
    return Stream.of(
            henon,
            lorenz,
            noise("white noise", Random::nextGaussian),
            henon.rounded(0.01),
            noise("Cauchy noise", random -> random.nextGaussian() / random.nextGaussian()),
            new Kind(
                "exact sine",
                List.of(2),
                (seed, run) ->
                    IntStream.range(0, 2000)
                        .mapToDouble(t -> Math.sin(seed + Math.PI * t / 50))
                        .toArray()),
            system("henon", 2000, 0, 2, 3).rounded(0.1),
            lorenz.rounded(0.1),
            lorenz.rounded(0.25),
            system("lorenz", 4000, 0, 2, 3).rounded(1),
            system("henon", 500, 0, 2),
            system("lorenz;sampling=0.05", 2000, 0, 3),
            system("lorenz", 10_000, 0, 3),
            system("rossler", 4000, 0, 3),
            system("lorenz", 4000, 0.02, 3, 4, 5),
            system("henon", 2000, 0.02, 2, 3, 4),
            system("ar1;phi=0.9", 2000, 0, 0),
            system("ar1;phi=0.99", 2000, 0, 0),
            noise("uniform noise", Random::nextDouble).rounded(0.2),
            noise("rainfall", random -> Math.max(0, random.nextExponential() - 1)).rounded(0.1))
        .limit(Simulation.size(6, 100));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void findsTheKnownDimension(Kind kind) {
    List<Integer> found =
        Simulation.repeat(
            Simulation.size(1, 20),
            (seed, run) ->
                DimensionFinder.AUTOMATIC
                    .analyze(kind.series.apply(seed, run), run)
                    .chosen()
                    .orElse(0));
    Simulation.report(
        "%-50s %s",
        kind,
        new TreeMap<>(
            found.stream().collect(Collectors.groupingBy(d -> d, Collectors.counting()))));
    assertThat(found.stream().filter(kind.right::contains).count())
        .isGreaterThanOrEqualTo((long) Math.ceil(0.8 * found.size()));
  }
}
