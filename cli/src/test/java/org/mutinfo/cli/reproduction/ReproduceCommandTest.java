package org.mutinfo.cli.reproduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.cli.Call;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Study;

class ReproduceCommandTest {
  @TempDir Path temp;

  @Test
  void aRehearsalWritesEveryFigureAndVerdict() throws IOException {
    String printed = Call.run("reproduce", "--small", "--out", temp.toString()).table();
    for (String name : List.of("figure-01", "figure-04", "figure-10", "estimators", "errors")) {
      assertThat(ImageIO.read(temp.resolve(name + ".png").toFile()).getWidth()).isPositive();
    }
    // A theorem holds at any size: this is the data-processing inequality, for nested bins.
    assertThat(printed)
        .contains("mean nothing")
        .containsPattern("is a theorem +More bins raise ED");
    assertThat(Files.readString(temp.resolve("findings.md")))
        .contains("1200 of 1200", "first minimum", "Matched", "k moves k-NN", "slowest");

    String errors = Files.readString(temp.resolve("errors.md"));
    Call rows = new Call(0, Files.readString(temp.resolve("default-errors.csv")), "");
    double[] rmse = rows.numbers("rmse");
    List<List<String>> keys =
        List.of("system", "noise", "estimator", "length").stream().map(rows::column).toList();
    double squares = 0;
    for (int i = 0; i < rmse.length; i++) {
      int row = i;
      List<String> key = keys.stream().map(column -> column.get(row)).toList();
      if (!key.get(0).equals("ar1")
          && key.subList(1, 4).equals(List.of("0.2", "edgeworth", "96"))) {
        squares += rmse[i] * rmse[i];
      }
    }
    assertThat(errors.replace("*", ""))
        .contains(
            "| edgeworth | " + Markdown.nats(Math.sqrt(squares / 50)) + " |",
            "| bspline |",
            "| fraser-swinney |");

    Call.run("reproduce", "--small", "--realizations", "3", "--out", temp.toString())
        .assertRefused("other settings", "realizations: '2' there, but '3' now");
  }

  @Test
  void aFolderOfOtherFilesIsRefused() throws IOException {
    Files.writeString(temp.resolve("findings.md"), "mine");
    Call.run("reproduce", "--small", "--out", temp.toString()).assertRefused("other files");
  }

  @Test
  void theFullSizeIsThePapers() {
    Size full = new Size(1000, 1000, false);
    Study grid = Experiment.GRID.study(full);
    assertThat(grid.grid()).isEqualTo(Preset.PAPER.study().grid());
    assertThat(grid.summaryRows()).isEqualTo(120 * 58 * 10);
    assertThat(Experiment.FIGURE_8.study(full).grid().realizations().count()).isEqualTo(1000);
    assertThat(Experiment.FIGURE_7B.study(full).grid().lengths()).containsExactly(10_000_000);
    assertThat(Experiment.FIGURE_7B.study(full).grid().realizations().count()).isEqualTo(1);
  }

  @Test
  void theVerdictFollowsTheShareOfCases() {
    assertThat(List.of(100, 95, 94, 50, 49).stream().map(met -> finding(met).verdict()))
        .containsExactly("holds", "holds", "holds in part", "holds in part", "does not hold");
  }

  private static Finding finding(int met) {
    List<Boolean> cases = new ArrayList<>(Collections.nCopies(met, true));
    cases.addAll(Collections.nCopies(100 - met, false));
    return new Finding("", "", "", cases);
  }

  @Test
  void theRulesAreStrictAndFailOnMissingValues() {
    assertThat(Numbers.rises(new double[] {1, 2, 3})).isTrue();
    assertThat(Numbers.falls(new double[] {3, 2, 1})).isTrue();
    for (double[] values : Arrays.asList(new double[] {1, 1, 2}, new double[] {1, Double.NaN})) {
      assertThat(Numbers.rises(values) || Numbers.falls(values)).isFalse();
    }
    assertThat(KernelFindings.correlation(new double[] {1, 2, 3}, new double[] {1, 3, 2}))
        .isCloseTo(0.5, within(1e-15));
  }
}
