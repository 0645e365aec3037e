package org.mutinfo.core.evaluation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mutinfo.core.Tables.column;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.number;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.MemoryTable;

class TrueInformationTest {
  private static final int FEW = TrueInformation.FEWEST_POINTS;

  /** A system that the closed form does not recognize. */
  private record Custom(Function<RandomStream, Orbit> orbit) implements DynamicalSystem {
    @Override
    public String label() {
      return "custom";
    }

    @Override
    public Orbit start(RandomStream random, Run run) {
      return orbit.apply(random);
    }
  }

  private static MemoryTable truth(
      DynamicalSystem system, double noise, int lag, int points, int seed) {
    return MemoryTable.of(
        new TrueInformation(List.of(system), List.of(noise), List.of(lag), points, Unit.NATS, seed),
        new Run());
  }

  private static double gaussian(double rho) {
    return -0.5 * Math.log1p(-rho * rho);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"henon", "ikeda", "mackey-glass-17", "mackey-glass-30", "mackey-glass-100"})
  void matchesEveryReferenceRow(String system) {
    List<String[]> expected =
        Reference.rows("true-mutual-information.csv").stream()
            .filter(cells -> cells[0].equals(system))
            .toList();
    MemoryTable truth =
        MemoryTable.of(
            new TrueInformation(
                Systems.parseList(system),
                List.of(0.2, 0.4, 0.8),
                List.of(1, 2, 3, 6),
                TrueInformation.DEFAULT_POINTS,
                Unit.NATS,
                1),
            new Run());
    assertEquals(expected.size(), truth.size());
    for (int row = 0; row < expected.size(); row++) {
      String[] cells = expected.get(row);
      assertEquals(cells[1] + " " + cells[2], rows(truth, "noise", "lag").get(row));
      assertEquals(
          Double.parseDouble(cells[3]), number(truth, row, "mi"), 0.003, String.join(",", cells));
    }
  }

  @Test
  void ar1HasAClosedForm() {
    MemoryTable truth =
        MemoryTable.of(
            new TrueInformation(
                List.of(new Ar1(-0.8)), List.of(0.0, 1.0), List.of(1, 2), FEW, Unit.BITS, 1),
            new Run());
    assertEquals("system noise lag mi se unit", names(truth));
    assertArrayEquals(
        Stream.of(0.8, 0.64, 0.4, 0.32).mapToDouble(rho -> gaussian(rho) / Math.log(2)).toArray(),
        column(truth, "mi"),
        1e-14);
    assertArrayEquals(new double[4], column(truth, "se"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.5, 3, 100})
  void theIntegralFindsTheGaussianValueAtAnyLevel(double level) {
    double expected = gaussian(0.8 / (1 + level * level));
    MemoryTable truth =
        truth(new Custom(random -> Ar1.STANDARD.start(random, new Run())), level, 1, 1_000_000, 1);
    assertEquals(expected, number(truth, 0, "mi"), 0.01 * expected);
  }

  /** The middle two are NumPy's sums over a fine grid of two Gaussians at (1, −1) and (−1, 1). */
  @ParameterizedTest
  @CsvSource({"0.01, 0.693147", "0.4, 0.659331", "0.8, 0.289966", "1e300, 0"})
  void theGridIsAccurateEvenForPointMasses(double level, double expected) {
    Custom alternating =
        new Custom(
            random -> {
              double[] x = {1};
              return () -> x[0] = -x[0];
            });
    assertEquals(expected, number(truth(alternating, level, 1, FEW, 1), 0, "mi"), 1e-4);
  }

  @Test
  void theErrorIsTheScatterOverSeeds() {
    List<MemoryTable> runs =
        IntStream.range(0, 60).mapToObj(seed -> truth(Henon.STANDARD, 0.4, 1, FEW, seed)).toList();
    double scatter = Summary.of(runs.stream().mapToDouble(t -> number(t, 0, "mi")).toArray()).sd();
    double reported = runs.stream().mapToDouble(t -> number(t, 0, "se")).average().orElseThrow();
    assertEquals(1, reported / scatter, 0.35);
  }

  @Test
  void refusesWhatItCannotKnow() {
    refusal("henon is deterministic", () -> truth(Henon.STANDARD, 0, 1, FEW, 1));
    refusal("infinite", () -> truth(Ar1.STANDARD, 0.2, 0, FEW, 1));
    refusal("0 or more", () -> truth(Ar1.STANDARD, -1, 1, FEW, 1));
    refusal("a lag must be", () -> truth(Henon.STANDARD, 0.2, 50_000, FEW, 1));
    refusal("at least 0.005", () -> truth(Henon.STANDARD, 1e-9, 1, FEW, 1));
    refusal("Raise the number of points", () -> truth(Henon.STANDARD, 0.015, 30, FEW, 1));
  }
}
