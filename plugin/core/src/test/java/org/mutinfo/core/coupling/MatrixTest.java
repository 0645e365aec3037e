package org.mutinfo.core.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.surrogate.NullHypothesis;

/** What a matrix must not depend on, and what it says of itself. */
class MatrixTest {
  private static final Matrix FULL =
      Matrix.DEFAULT.withLags(List.of(0, 1, 2, 3)).withSurrogates(19);

  /** "late" follows "early" by two rows. Values are rounded, and some are missing. */
  private static Draws table() {
    Draws d = new Draws(1, 200);
    double[] early = d.memory(0.5);
    double[] late = d.following(early, 2, 0.9, 0.5);
    return d.number("late", d.each(t -> t % 17 == 0 ? Double.NaN : Math.rint(5 * late[t])))
        .number("early", early)
        .category("sky", d.classes(4, 0.7))
        .number("white", d.memory(0));
  }

  private static Coupling turned(Coupling pair) {
    return new Coupling(
        pair.with(),
        pair.column(),
        -pair.lag(),
        pair.nats(),
        pair.pairs(),
        pair.leader(),
        pair.hypothesis(),
        pair.corrected());
  }

  @Test
  void findsTheLagAndTheLeaderAndSorts() {
    List<Coupling> all = table().couplings(FULL, new Run());
    Coupling top = all.get(0);
    assertThat(List.of(top.column(), top.with(), top.lag())).containsExactly("late", "early", 2);
    assertThat(top.r()).isCloseTo(0.9, within(0.05));
    assertThat(top.pairs()).isEqualTo(198 - 11);
    assertThat(top.leader()).isEqualTo("early");
    assertThat(top.hypothesis()).isEqualTo(NullHypothesis.SHIFT);
    assertThat(all)
        .hasSize(6)
        .isSortedAccordingTo(Comparator.comparingDouble(pair -> -pair.nats()));
    assertThat(all.subList(1, 6)).noneMatch(pair -> pair.isSignificant() || pair.leader() != null);
    assertThat(Draws.pair(all, "early", "white").hypothesis()).isEqualTo(NullHypothesis.SHUFFLE);
    assertThat(Draws.pair(all, "early", "white").pairs()).isGreaterThan(196);
  }

  @Test
  void noBitDependsOnTheOrderOfColumnsLagsOrParts() {
    List<Coupling> all = table().couplings(FULL, new Run(3, Monitor.NONE));
    List<Series> backwards = new ArrayList<>(table().columns);
    Collections.reverse(backwards);
    Matrix other = FULL.withLags(List.of(-3, 1, 2, 0, -1));
    List<Finding> parts = new ArrayList<>();
    for (int pair : new int[] {4, 5, 0, 3, 2, 1}) {
      Run run = new Run(1, Monitor.NONE);
      parts.add(new MatrixPairs(other, backwards, null, run).compute(pair, run));
    }
    assertThat(Finding.merge(parts, new Run())).map(MatrixTest::turned).isEqualTo(all);
  }

  @Test
  void targetGetsTheSameValuesAndItsLagsAsGiven() {
    Matrix both = Matrix.DEFAULT.withLags(List.of(-2, 0, 2));
    List<Coupling> ranked = both.couplings(table().columns, "early", new Run());
    assertThat(ranked).hasSize(3).allMatch(pair -> pair.column().equals("early"));
    assertThat(turned(ranked.get(0))).isEqualTo(table().couplings(both, new Run()).get(0));
    // At lag 1 an echo of the true coupling remains, which must not make a leader of the follower.
    Coupling echo =
        Draws.pair(
            both.withLags(List.of(1)).couplings(table().columns, "early", new Run()),
            "early",
            "late");
    assertThat(echo.lag()).isEqualTo(1);
    assertThat(echo.leader()).isNull();
  }

  /**
   * Worked by hand: the weak pair no longer competes with what surrogates keep of the strong one.
   */
  @Test
  void correctionStepsDown() {
    List<Finding> findings =
        List.of(
            finding("weak", 3, 0, 1, 2),
            finding("strong", 9, 5, 5, 5),
            finding("none", 1.5f, 2, 0, 4));
    assertThat(Finding.merge(findings, new Run()))
        .map(Coupling::corrected)
        .containsExactly(0.25, 0.5, 0.75);
  }

  private static Finding finding(String name, float score, float... rivals) {
    return new Finding(
        new Coupling(name, "other", 0, score, 10, null, NullHypothesis.SHUFFLE, Double.NaN),
        score,
        rivals);
  }

  @Test
  void sortingTheRowsKeepsTheEstimatesAndNamesItsTrend() {
    Draws d = new Draws(5, 1000);
    double[] key = Arrays.stream(d.memory(0)).sorted().toArray();
    d.number("key", key)
        .number("a", d.following(key, 0, 0.99, 0))
        .number("b", d.following(key, 0, 0.8, 0))
        .number("cube", d.each(t -> Math.pow(key[t], 3)))
        .category("sign", Arrays.stream(key).map(v -> Math.signum(Math.abs(v) - 0.6745)).toArray());
    Run run = new Run();
    List<Coupling> all = d.couplings(Matrix.DEFAULT, run);
    assertThat(Draws.pair(all, "key", "a").r()).isCloseTo(0.99, within(0.003));
    assertThat(Draws.pair(all, "key", "cube").nats()).isGreaterThan(4);
    assertThat(Draws.pair(all, "key", "sign").nats()).isCloseTo(Math.log(2), within(0.04));
    assertThat(d.couplings(Matrix.DEFAULT.withSurrogates(1), new Run()))
        .allMatch(pair -> pair.hypothesis() == NullHypothesis.SHUFFLE);
    assertThat(run.warnings().message().orElseThrow())
        .contains("by which the rows are sorted")
        .doesNotContain("slowly");
  }

  @Test
  void rareFlagsDoNotHideACoupling() {
    Draws d = new Draws(2, 300);
    double[] a = d.memory(0);
    for (int flag = 0; flag < 14; flag++) {
      d.category("flag" + flag, Arrays.stream(d.classes(100, 0)).map(Math::signum).toArray());
    }
    d.number("a", a).number("b", d.following(a, 0, 0.5, 0));
    assertThat(
            Draws.pair(d.couplings(Matrix.DEFAULT.withSurrogates(39), new Run()), "a", "b")
                .isSignificant())
        .isTrue();
  }

  @Test
  void calendarColumnsCanBeSignificant() {
    Draws d = new Draws(3, 480);
    double[] noise = d.memory(0.5);
    d.number("hour", d.each(t -> t % 24))
        .category("shift", d.each(t -> Math.floor(t % 24 / 8.0)))
        .number("load", d.each(t -> 2 * Math.sin(t * Math.PI / 12) + noise[t]))
        .numbers("x", 3, () -> d.memory(0.5));
    assertThat(d.couplings(Matrix.DEFAULT.withSurrogates(39), new Run()).subList(0, 3))
        .allMatch(Coupling::isSignificant)
        .noneMatch(pair -> pair.with().startsWith("x"));
  }

  @Test
  void manyColumnsGetOneWarningForEachCause() {
    Draws d = new Draws(4, 400);
    d.numbers("rising", 8, () -> d.following(d.each(t -> t / 100.0), 0, 0.7, 0))
        .numbers(
            "yearly",
            7,
            () -> d.following(d.each(t -> 1.4 * Math.sin(t * Math.PI / 20)), 0, 0.8, 0))
        .numbers("stuck", 6, () -> d.each(t -> 5))
        .numbers("empty", 3, () -> d.each(t -> Double.NaN));
    Run run = new Run();
    List<Coupling> all = d.couplings(Matrix.DEFAULT, run);
    assertThat(run.warnings().lines()).hasSize(5);
    assertThat(run.warnings().message().orElseThrow())
        .contains(
            "'rising0', 'rising1', 'rising2' and 5 more each follow a trend",
            "and 4 more share a cycle of about 40 rows",
            "'stuck0' (like 'stuck1', 'stuck2', 'stuck3' and 2 more) is constant, so");
    assertThat(all.get(all.size() - 1).nats()).isNaN();
  }

  @Test
  void refusesWhatGivesNoMatrix() {
    assertThatThrownBy(
            () -> Matrix.DEFAULT.couplings(table().columns.subList(0, 1), null, new Run()))
        .hasMessageContaining("only 'late'");
    assertThatThrownBy(() -> Matrix.DEFAULT.couplings(table().columns, "soon", new Run()))
        .hasMessageContaining("'soon' is not among");
    assertThatThrownBy(() -> new Matrix(new Knn(List.of(3, 5)), List.of(0), 0, 1))
        .hasMessageContaining("one setting");
  }
}
