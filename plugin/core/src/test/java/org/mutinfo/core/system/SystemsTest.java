package org.mutinfo.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;

class SystemsTest {
  private static double[] series(String label, int length) {
    return Systems.parse(label).realization(1, length, 1, new Run());
  }

  private static double autocorrelation(double[] x, int lag) {
    double[] z = StatUtils.normalize(x);
    return IntStream.range(lag, z.length).mapToDouble(t -> z[t] * z[t - lag]).sum() / z.length;
  }

  @TestFactory
  Stream<DynamicTest> longRunsMatchTheReference() {
    return Reference.rows("systems.csv").stream().map(row -> dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) {
    double[] x = series(row[0], 1_000_000);
    double[] expected = Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray();
    double[] found = {
      StatUtils.mean(x),
      Math.sqrt(StatUtils.variance(x)),
      StatUtils.min(x),
      StatUtils.max(x),
      autocorrelation(x, 1),
      autocorrelation(x, 2)
    };
    assertThat(found).containsExactly(expected, within(0.01));
  }

  @Test
  void ar1HasItsVarianceAndCorrelation() {
    double[] x = series("ar1;phi=-0.6", 200_000);
    assertThat(StatUtils.variance(x)).isCloseTo(1 / (1 - 0.36), within(0.02));
    assertThat(autocorrelation(x, 1)).isCloseTo(-0.6, within(0.01));
  }

  @Test
  void henonObeysItsRuleInEitherCoordinate() {
    double[] x = series("henon;a=1.3;b=0.25", 100);
    double[] y = series("henon;a=1.3;b=0.25;observable=y", 100);
    for (int t = 2; t < 100; t++) {
      assertThat(x[t]).isCloseTo(1 - 1.3 * x[t - 1] * x[t - 1] + 0.25 * x[t - 2], within(1e-12));
      assertThat(4 * y[t]).isCloseTo(1 - 1.3 * 16 * y[t - 1] * y[t - 1] + y[t - 2], within(1e-12));
    }
  }

  /** Halving the step of a fourth-order method divides its error by 16. */
  @Test
  void mackeyGlassConvergesAtFourthOrder() {
    double coarse = at100(0.25) - at100(0.125);
    double fine = at100(0.125) - at100(0.0625);
    assertThat(coarse / fine).isCloseTo(16, within(1.0));
  }

  private static double at100(double step) {
    return new MackeyGlassOrbit(new MackeyGlass(17, step, 0.2, 0.1, 10), 0.9)
        .skip(Math.round(100 / step) - 1, new Run())
        .next();
  }

  /** A five-point derivative of finely sampled output, against the equation's right-hand side. */
  @Test
  void mackeyGlassObeysItsEquationWithADelayBetweenSteps() {
    double[] x =
        series("mackey-glass-21.125;sampling=0.25;beta=0.19;gamma=0.09;exponent=9.65", 900);
    for (int t = 100; t < 898; t++) {
      double slope = (x[t - 2] - 8 * x[t - 1] + 8 * x[t + 1] - x[t + 2]) / (12 * 0.25);
      double delayed = (9 * (x[t - 84] + x[t - 85]) - x[t - 83] - x[t - 86]) / 16;
      assertThat(slope)
          .isCloseTo(0.19 * delayed / (1 + Math.pow(delayed, 9.65)) - 0.09 * x[t], within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "henon",
        "henon;a=1.2;b=0.31;observable=y",
        "ikeda;u=0.85;p=0.95;kappa=0.41;alpha=6.1;observable=y",
        "mackey-glass-17",
        "mackey-glass-22.5;sampling=1;beta=0.25;gamma=0.11;exponent=9",
        "ar1;phi=0.5"
      })
  void aRealizationDependsOnItsLabelSeedLengthAndNumber(String label) {
    DynamicalSystem system = Systems.parse(label);
    assertThat(system.label()).isEqualTo(label);
    double[] x = system.realization(1, 50, 1, new Run());
    assertThat(series(label, 50)).isEqualTo(x);
    assertThat(system.realization(2, 50, 1, new Run())).isNotEqualTo(x);
    assertThat(system.realization(1, 50, 2, new Run())).isNotEqualTo(x);
  }

  @Test
  void noIkedaStartIsCapturedByTheFixedPoint() {
    for (int number = 1; number <= 500; number++) {
      assertThat(StatUtils.max(Ikeda.STANDARD.realization(1, 8, number, new Run()))).isLessThan(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "henon;a=2 | henon;a=2 diverges",
        "henon;a=0.1 | henon;a=0.1 collapses to a point",
        "ikeda;u=0.2 | ikeda;u=0.2 collapses to a point",
        "ikeda;u=1.5 | diverges",
        "mackey-glass-2 | mackey-glass-2 collapses to a point",
        "mackey-glass-0 | delay must be above 0",
        "mackey-glass-1e9 | integration steps",
        "ar1;phi=1 | phi=1",
        "henon;c=1 | It has: a, b, observable",
        "henon;a=1;a=2 | each constant once",
        "duffing | There is no system"
      })
  void refusalsNameTheParameters(String label, String cause) {
    assertThatThrownBy(() -> series(label, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
