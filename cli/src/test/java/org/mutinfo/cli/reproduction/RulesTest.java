package org.mutinfo.cli.reproduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mutinfo.cli.reproduction.MadeUpEvidence.NARROWEST;
import static org.mutinfo.cli.reproduction.MadeUpEvidence.WIDENED;
import static org.mutinfo.cli.reproduction.MadeUpEvidence.asClaimed;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.cli.reproduction.MadeUpEvidence.Point;

/** Each rule on made-up evidence: as claimed, just inside its threshold, and just outside. */
class RulesTest {
  /**
   * A change of the evidence.
   *
   * @param claim the start of the finding's claim
   * @param failing the number of its cases that the change breaks
   * @param where marks of the points that get the new value
   */
  record Change(String claim, int failing, String where, ToDoubleFunction<Point> value) {
    Finding finding() {
      String[] marks = where.split(" ");
      List<Finding> named =
          new MadeUpEvidence(at -> at.is(marks) ? value.applyAsDouble(at) : asClaimed(at))
              .findings().stream().filter(finding -> finding.claim().startsWith(claim)).toList();
      assertThat(named).hasSize(1);
      return named.get(0);
    }
  }

  private static final List<Finding> AS_CLAIMED =
      new MadeUpEvidence(MadeUpEvidence::asClaimed).findings();

  private static Change set(String claim, int failing, String where, double value) {
    return new Change(claim, failing, where, at -> value);
  }

  private static Change add(String claim, int failing, String where, double step) {
    return new Change(claim, failing, where, at -> asClaimed(at) + step);
  }

  static Stream<Change> changes() {
    return Stream.of(
            histograms(),
            drifts("AD", "adaptive"),
            drifts("k-NN", "k=4"),
            drifts("The kernel with a criterion", "C1"),
            trends(),
            kernels(),
            comparisons())
        .flatMap(List::stream);
  }

  private static List<Change> histograms() {
    return List.of(
        set("More bins", 1, "GRID equidistant henon n=256 noise=0.4 b=32", 9),
        set("More bins", 1, "GRID equidistant henon n=256 noise=0.4 b=64", Double.NaN),
        set("Longer series lower", 1, "GRID equidistant henon n=4096 b=16 lag=8", 9),
        set("Longer series lower", 0, "GRID equidistant henon n=4096 b=16 lag=7", 9),
        // At 40% noise the finest curve starts at 0.62, and at lag 10 lies 0.0055 above b = 32.
        add("Past 16 bins", 0, "FIGURE_2 noise=0.4 b=32 lag=10", 0.066),
        add("Past 16 bins", 1, "FIGURE_2 noise=0.4 b=32 lag=10", 0.069),
        set("Past 16 bins", 1, "FIGURE_2 b=16 lag=3", 0),
        set("Past 16 bins", 2, "FIGURE_2 b=32 lag=3", 0),
        set("Mackey-Glass", 1, "equidistant mackey-glass-30 n=256 b=64 lag=3", 0),
        set("Mackey-Glass", 0, "equidistant mackey-glass-30 lag=3", 0),
        new Change("Mackey-Glass", 12, "equidistant mackey-glass-100", at -> 1.0 / at.lag()),
        // The gap at n = 256 is 0.1 times the curve's mean of 0.71, and 1/32 of that at 8192.
        add("Longer series narrow", 0, "equiprobable henon n=8192 b=32", -0.06),
        add("Longer series narrow", 1, "equiprobable henon n=8192 b=32", 0.08));
  }

  private static List<Change> drifts(String name, String mark) {
    String clean = "GRID henon noise=0.0 " + mark;
    String noisy = "GRID henon noise=0.4 " + mark;
    return List.of(
        new Change(name + " keeps", 0, clean, at -> 0.021 * at.logLength()),
        new Change(name + " keeps", 1, clean, at -> 0.019 * at.logLength()),
        new Change(name + " settles", 0, noisy, at -> 0.019 * at.logLength()),
        new Change(name + " settles", 1, noisy, at -> 0.021 * at.logLength()),
        new Change(name + " settles", 1, noisy, at -> -0.021 * at.logLength()));
  }

  private static List<Change> trends() {
    return List.of(
        add("k-NN grows", 1, "henon n=2048 k=4", 0.002),
        set("k-NN grows", 1, "GRID henon n=2048 knn", 1),
        set("Noise lowers", 1, "henon n=256 C1 noise=0.8", 0.61),
        set("Noise lowers", 0, "henon n=256 C1 noise=0.8", 0.59));
  }

  private static List<Change> kernels() {
    return List.of(
        add("Widening h2", 0, "lag=7 " + WIDENED, 0.09),
        add("Widening h2", 1, "lag=7 " + WIDENED, 0.11),
        // The correlations are 0.997 and 0.979.
        add("It leaves", 0, "lag=7 " + WIDENED, -0.05),
        add("It leaves", 1, "lag=7 " + WIDENED, -0.14),
        // The largest of the others is ED's 1.12.
        set("With h1 = 0.01", 0, "GRID henon n=256 " + NARROWEST, 1.13),
        set("With h1 = 0.01", 1, "GRID henon n=256 " + NARROWEST, 1.11),
        set("At n = 512", 0, "BANDWIDTHS C1", 0.3),
        set("At n = 512", 1, "BANDWIDTHS C1", 0.304),
        set("At n = 512", 1, "BANDWIDTHS C2", 0.09),
        set("At n = 512", 1, "BANDWIDTHS C3", 0.29),
        set("C3 gives", 0, "BANDWIDTHS C3", 0.58),
        set("C3 gives", 1, "BANDWIDTHS C3", 0.57),
        set("C3 gives", 1, "BANDWIDTHS C3", 0.71));
  }

  private static List<Change> comparisons() {
    return List.of(
        // The mean I(1) stays 1, so the step is the spread.
        add("Matched to 16", 0, "BINS_16 knn lag=5", 0.24),
        add("Matched to 16", 1, "BINS_16 knn lag=5", 0.26),
        add("Matched to 16", 0, "BINS_16 adaptive", 9),
        set("Matched to 16", 1, "BINS_32", 1),
        add("They agree", 0, "BINS_20 kernel lag=9", -0.24),
        add("They agree", 1, "BINS_20 kernel lag=9", -0.26),
        add("The customary", 0, "CUSTOMARY kernel", -0.59),
        add("The customary", 1, "CUSTOMARY kernel", -0.61),
        set("AD gives", 0, "CUSTOMARY adaptive lag=1", 2.01),
        set("AD gives", 1, "CUSTOMARY adaptive lag=1", 1.99),
        // The histograms' range is 0.02, and k's is 0.002.
        add(moves("without"), 0, "henon n=256 k=2", 0.017),
        add(moves("without"), 1, "henon n=256 k=2", 0.019),
        add(moves("with"), 3, "henon n=256 k=2", 0.019),
        set(moves("with"), 1, "GRID henon n=256 noise=0.2 kernel", 1),
        set(moves("with"), 1, "GRID henon n=256 noise=0.2", 1),
        set("The kernel is the slowest", 1, "ALL_TIMES knn", 2.1),
        set("The kernel is the slowest", 1, "DEFAULT_TIMES adaptive", 2.1));
  }

  private static String moves(String word) {
    return "k moves k-NN less than b or h moves the others, " + word + " noise";
  }

  @Test
  void everyRulePassesWhereItsClaimIsTrue() {
    assertThat(AS_CLAIMED)
        .hasSize(25)
        .allSatisfy(finding -> assertThat(finding.cases()).containsOnly(true));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangeBreaksJustTheCasesThatItShould(Change change) {
    Finding finding = change.finding();
    assertThat(finding.cases().size() - finding.met())
        .as(change.toString())
        .isEqualTo(change.failing());
  }

  @Test
  void everyRuleMeetsEvidenceAgainstIt() {
    assertThat(AS_CLAIMED)
        .allMatch(
            finding ->
                changes()
                    .anyMatch(
                        change ->
                            change.failing() > 0 && finding.claim().startsWith(change.claim())));
  }

  @Test
  void theTheoremIsCalledOneAndAllowsNoException() {
    assertThat(AS_CLAIMED)
        .filteredOn(finding -> !finding.verdict().equals("holds"))
        .map(finding -> finding.claim() + " " + finding.verdict())
        .containsExactly("More bins raise ED, whatever the length is a theorem");
    assertThat(histograms().get(0).finding().verdict()).isEqualTo("does not hold");
  }
}
