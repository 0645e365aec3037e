package org.mutinfo.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;

class FlowsTest {
  /**
   * The mean, standard deviation and autocorrelation at 20 samples of SciPy 1.17's odeint, with
   * tolerances of 1e-9, over 390,000 samples. Lorenz's x and y have the mean 0 by symmetry.
   */
  @ParameterizedTest
  @CsvSource({
    "lorenz, 0, 7.922, 0.603",
    "lorenz;observable=y, 0, 9.005, 0.422",
    "lorenz;observable=z, 23.557, 8.615, -0.041",
    "rossler, 0.177, 5.168, 0.445",
    "rossler;observable=y, -0.889, 4.852, 0.510",
    "rossler;observable=z, 0.889, 2.829, -0.033"
  })
  void longRunsMatchAnOutsideIntegration(String label, double mean, double sd, double correlation) {
    double[] x = Systems.parse(label).realization(1, 400_000, 1, new Run());
    // Lorenz changes its wing seldom, so the mean of x or y settles slowly.
    assertThat(StatUtils.mean(x)).isCloseTo(mean, within(mean == 0 ? 0.5 : 0.05));
    assertThat(Math.sqrt(StatUtils.variance(x))).isCloseTo(sd, within(0.05));
    double[] z = StatUtils.normalize(x);
    assertThat(IntStream.range(20, z.length).mapToDouble(t -> z[t] * z[t - 20]).sum() / z.length)
        .isCloseTo(correlation, within(0.015));
  }

  /** Below the onset of chaos, z settles on rho − 1 whatever the other constants. */
  @Test
  void lorenzFindsItsFixedPoint() {
    Lorenz calm = new Lorenz(9, 5, 2, 0.013, Axis.Z);
    assertThat(calm.start(new RandomStream(1, "start"), new Run()).next())
        .isCloseTo(4, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lorenz;sigma=16;rho=45.92;beta=4;sampling=0.02;observable=z",
        "rossler;a=0.1;b=0.1;c=14;sampling=0.3;observable=y"
      })
  void aLabelHoldsEveryConstant(String label) {
    assertThat(Systems.parse(label).label()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({
    "lorenz;rho=5, collapses to a point",
    "rossler;a=2, diverges",
    "lorenz;sampling=0, must be above 0",
    "rössler;sampling=1e9, integration steps",
    "lorenz;observable=w, y or z"
  })
  void refusalsNameTheCause(String label, String cause) {
    Tables.refusal(cause, () -> Systems.parse(label).realization(1, 3, 1, new Run()));
  }
}
