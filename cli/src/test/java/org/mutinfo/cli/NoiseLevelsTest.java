package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.core.noise.NoiseLevels;

/** A decimal comma or a percentage in place of a noise level, in each command that takes one. */
class NoiseLevelsTest {
  @TempDir Path folder;

  private List<String> said(String levels) {
    String out = folder.resolve(levels).toString();
    return Stream.of(
            Call.run("generate", "--system", "ar1", "--length", "5", "--noise", levels),
            Call.run("truth", "--system", "ar1", "--noise", levels),
            Call.run(
                "study",
                "--system",
                "ar1",
                "--length",
                "50",
                "--lags",
                "1",
                "--realizations",
                "1",
                "--estimator",
                "knn",
                "--noise",
                levels,
                "--out",
                out))
        .map(Call::err)
        .toList();
  }

  @Test
  void aSlipIsNamedOnce() {
    assertThat(said("0,2"))
        .allSatisfy(
            err -> assertThat(err).contains("0 and 2, which is 200%", "point").hasLineCount(1));
    assertThat(said("20"))
        .allSatisfy(err -> assertThat(err).contains("for 20% write 0.2").hasLineCount(1));
    assertThat(said("0,2,0,4")).allMatch(err -> err.contains("with a point"));
    assertThat(NoiseLevels.cautions(List.of(0.0, 1.0))).hasSize(1);
    assertThat(NoiseLevels.cautions(List.of(0.1, 20.0))).hasSize(1);
  }

  @Test
  void aSweepIntoStrongNoiseIsNoSlip() {
    assertThat(said("0,0.5,1,2")).allMatch(String::isEmpty);
    assertThat(NoiseLevels.cautions(List.of(1.0))).isEmpty();
  }

  @Test
  void aRefusalThatTheCommaCausedSaysSo() {
    Call.run("truth", "--system", "henon", "--noise", "0,2").assertRefused("with a point");
  }
}
