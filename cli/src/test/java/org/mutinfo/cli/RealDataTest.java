package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sets A and B of the Santa Fe time series competition, against NumPy and scikit-learn. */
class RealDataTest {
  private static final String LASER = "santa-fe-laser.csv";

  private static Call call(String command, String name, String flags) {
    Path file = Path.of(System.getProperty("mutinfo.root"), "..", "shared", "real", name);
    assumeTrue(Files.exists(file), "The Santa Fe data is not beside the project.");
    return Call.run(
        Stream.concat(Stream.of(command, file.toString()), Stream.of(flags.split(" ")))
            .toArray(String[]::new));
  }

  @Test
  void laserHistograms() {
    assertThat(
            call("estimate", LASER, "--lags 1..4 --estimator equidistant --bins 16").numbers("mi"))
        .containsExactly(new double[] {0.317679, 0.174513, 0.602166, 0.605891}, within(1e-6));
    assertThat(
            call("estimate", LASER, "--lags 1..4 --estimator equiprobable --bins 16").numbers("mi"))
        .containsExactly(new double[] {0.378927, 0.194245, 0.698102, 0.681284}, within(1e-6));
  }

  @Test
  void laserNeighbours() {
    assertThat(call("estimate", LASER, "--lags 1..4").numbers("mi"))
        .containsExactly(new double[] {0.407, 0.251, 0.873, 0.852}, within(0.02));
  }

  @Test
  void laserDelay() {
    assertThat(call("delay", LASER, "--column intensity").column("lag")).containsExactly("2");
  }

  @Test
  void rainRemembersYesterday() {
    String flags = "--column precipitation --lags 1";
    assertThat(
            call("estimate", "seattle-weather.csv", flags + " --estimator auto").numbers("mi")[0])
        .isCloseTo(0.13, within(0.02));
    assertThat(call("estimate", "seattle-weather.csv", flags).err()).contains("piled on one value");
  }

  @Test
  void heartWithBreath() {
    assertThat(call("estimate", "santa-fe-b.txt", "--column 1 --with 2 --lags 0..2").numbers("mi"))
        .containsExactly(new double[] {0.142, 0.152, 0.126}, within(0.02));
  }
}
