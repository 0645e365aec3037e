package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Summary;

/** The classical estimators say when the data have put them far off, and only then. */
class ReviewTest {
  private static List<String> warnings(String name, Transform transform, Sample sample, int lag) {
    Run run = new Run();
    Estimator estimator = Trials.estimator(name).on(transform);
    Sample named = sample.named(List.of("a", "b"));
    estimator.review(named, estimator.estimate(named, List.of(lag), run), run);
    named.warnOfGapsAndTies(run);
    return run.warnings().lines();
  }

  private static List<String> warnings(String name, Measured kind, int seed) {
    return warnings(name, Transform.NONE, kind.sample(seed), kind.lag());
  }

  @ParameterizedTest
  @ValueSource(strings = {"knn", "kernel", "equidistant", "bspline"})
  void skewIsNamedWithItsRemedyAndTheRemedyWorks(String name) {
    Sample skewed = Measured.lognormal().sample(1);
    assertThat(warnings(name, Transform.NONE, skewed, 0))
        .anyMatch(line -> line.startsWith("'a' is skewed") && line.contains("normal scores"));
    assertThat(warnings(name, Transform.NORMAL, skewed, 0)).isEmpty();
  }

  @Test
  void normalScoresGiveKnnTheTrueValue() {
    for (Measured kind :
        List.of(
            Measured.lognormal(), Measured.cauchy(), Measured.outlier(), Measured.rainfall(0.3))) {
      Estimator estimator = Trials.estimator("knn transform=normal");
      double[] all =
          IntStream.range(0, 20)
              .mapToDouble(
                  seed -> estimator.estimate(kind.sample(seed), List.of(0), new Run()).nats(0, 0))
              .toArray();
      assertThat(Summary.of(all).mean()).as(kind.name()).isCloseTo(kind.truth(), within(0.05));
    }
  }

  @Test
  void normalScoresAreVanDerWaerdens() {
    // R: qnorm(rank(c(7, -2, 1e9, 3)) / 5)
    assertThat(
            Series.of(new double[] {7, -2, Double.NaN, 1e9, 3}, "x", 1, new Run())
                .normalScores(new Run())
                .values())
        .usingComparatorWithPrecision(1e-7)
        .startsWith(0.2533471, -0.8416212)
        .endsWith(0.8416212, -0.2533471);
  }

  @Test
  void aPileIsNamed() {
    assertThat(warnings("knn", Measured.rainfall(0.3), 1)).anyMatch(line -> line.contains("piled"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"knn", "knn theiler=100", "adaptive", "equiprobable", "kernel"})
  void smoothnessIsNamed(String name) {
    assertThat(warnings(name, Measured.mixed("smooth", 0, Measured.smooth(3000, 25)), 1))
        .anyMatch(line -> line.contains("so little from row to row") && line.contains("auto"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "knn",
        "adaptive",
        "equiprobable",
        "equidistant",
        "kernel",
        "bspline",
        "fraser-swinney",
        "auto"
      })
  void aCopyIsOnlyALowerBound(String name) {
    for (double rho : new double[] {1, 1 - 5e-11}) {
      assertThat(warnings(name, Measured.gaussian(rho), 1))
          .anyMatch(line -> line.contains("lower bound"));
    }
  }

  @Test
  void autoSaysWhenThereAreTooFewIndependentStretches() {
    assertThat(warnings("auto", Measured.mixed("slow", 0, Measured.smooth(1000, 100)), 1))
        .anyMatch(line -> line.contains("few independent stretches"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"knn", "adaptive", "equiprobable", "auto"})
  void ordinaryDataGetNoWarning(String name) {
    for (Measured kind :
        List.of(
            Measured.gaussian(0),
            Measured.gaussian(0.9),
            Measured.rounded(0.8, 0.1),
            Measured.rounded(0.8, 1),
            Measured.mixed("independent and skewed", 0, 0, Measured.white(1000), Math::exp),
            Measured.own("AR(1)", 1, 0.9, Measured.autoregressive(1000, 0.9)))) {
      for (int seed = 1; seed <= 10; seed++) {
        assertThat(warnings(name, kind, seed)).as(kind.name()).isEmpty();
      }
    }
  }
}
