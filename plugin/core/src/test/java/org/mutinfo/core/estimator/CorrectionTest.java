package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.estimator.Trials.nats;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;

/** The corrections of the histograms and of the Gaussian value. */
class CorrectionTest {
  /**
   * From Paninski's own BUBfunc.m with k_max = 11, and Miller and Madow's sum, in GNU Octave 7.3.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 0.0014610212, 0.0014610212",
    "8, 0.0887886756, 0.0967399601",
    "24, 0.0738891327, 0.3136793795",
    "64, 0.2302705788, 1.3713603541"
  })
  void histogramsMatchTheOutsideProgram(int bins, double paninski, double millerMadow) {
    Sample sample = Sample.of(Reference.series("ikeda-noise40"));
    for (Correction correction : List.of(Correction.PANINSKI, Correction.MILLER_MADOW)) {
      Estimator estimator = new Equidistant(List.of(new Bins.Count(bins)), correction);
      assertThat(estimator.estimate(sample, List.of(1), new Run()).nats(0, 0))
          .isCloseTo(correction == Correction.PANINSKI ? paninski : millerMadow, within(1e-9));
    }
  }

  /** The pairs are all throws of six dice: the sum of the first three, and that of all. */
  @Test
  void gramCharlierAddsTheKurtosisOfSumsOfDice() {
    double[] three = IntStream.range(0, 46_656).mapToDouble(all -> pips(all % 216)).toArray();
    double[] six = IntStream.range(0, 46_656).mapToDouble(all -> pips(all)).toArray();
    Sample sample = Sample.of(three, six);
    double die = -6.0 * 37 / (5 * 35);
    double gaussian = Math.log(2) / 2;
    double corrected = gaussian + (Math.pow(die / 3, 2) - Math.pow(die / 6, 2)) / 48;

    assertThat(nats("edgeworth", sample, 0)).isCloseTo(gaussian, within(1e-9));
    assertThat(nats("edgeworth expansion=gram-charlier", sample, 0))
        .isCloseTo(corrected, within(1e-9));
    assertThat(corrected).isBetween(gaussian, entropy(six) - entropy(three));
  }

  @Test
  void gramCharlierSeesADependenceOfTheSpreadAlone() {
    // Half of the pairs have the variances 1 + e, and half 1 - e: the cumulant uuww is e².
    Random random = new Random(1);
    double[][] pairs = new double[2][400_000];
    for (double[] column : pairs) {
      Arrays.setAll(column, t -> random.nextGaussian() * Math.sqrt(t % 2 == 0 ? 1.5 : 0.5));
    }
    assertThat(nats("edgeworth expansion=gram-charlier", Sample.of(pairs[0], pairs[1]), 0))
        .isCloseTo(6 * Math.pow(0.5, 4) / 48, within(5e-4));
  }

  private static int pips(int throwOfDice) {
    return throwOfDice == 0 ? 0 : throwOfDice % 6 + pips(throwOfDice / 6);
  }

  private static double entropy(double[] values) {
    return Arrays.stream(values)
        .boxed()
        .collect(Collectors.groupingBy(v -> v, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count / values.length)
        .map(p -> -p * Math.log(p))
        .sum();
  }
}
