package org.mutinfo.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.mutinfo.cli.study.Studies.TINY;
import static org.mutinfo.cli.study.Studies.csv;
import static org.mutinfo.cli.study.Studies.files;
import static org.mutinfo.cli.study.Studies.into;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.cli.Call;
import org.mutinfo.core.study.Preset;

class StudyCommandTest {
  @TempDir Path temp;

  @Test
  void aloneItComparesTheFiveEstimators() throws IOException {
    Call call = into(temp, "study");
    Call summary = csv(temp.resolve("summary.csv"));
    assertThat(summary.out())
        .startsWith(
            "system,length,noise,estimator,setting,lag,count,mean,sd,se,median,q025,q975,unit\n");
    assertThat(summary.column("estimator").stream().distinct())
        .containsExactly("equidistant", "equiprobable", "adaptive", "knn", "kernel");
    assertThat(call.table())
        .contains("henon, n=256, noise=0.2", "knn k=3", "true value", "report.html")
        .contains(
            String.format(
                Locale.ROOT, "%.3f (%.3f)", summary.numbers("mean")[0], summary.numbers("sd")[0]));
    assertThat(call.err()).doesNotContain("warning");
    assertThat(files(temp)).containsOnlyKeys("checkpoint.bin", "report.html", "summary.csv");
    assertThat(Files.readString(temp.resolve("report.html")))
        .contains("<svg", "knn k=3", "true value")
        .doesNotContain("href=", "src=");
  }

  @Test
  void hasTheEstimatesOfThePipe() throws IOException {
    String series = "--system ikeda --length 200 --realizations 3 --noise 0.05 --seed 9";
    String method = " --estimator kernel --criterion C6 --lags 1..3 --unit bits";
    into(temp, "study --estimates " + series + method).table();
    Call piped = Call.piped("", "generate " + series).then("estimate -" + method);
    assertThat(Files.readString(temp.resolve("estimates.csv"))).isEqualTo(piped.table());
    double[] mi = piped.numbers("mi");
    assertThat(csv(temp.resolve("summary.csv")).numbers("mean")[0])
        .isCloseTo((mi[0] + mi[3] + mi[6]) / 3, within(1e-14));
  }

  @Test
  void flagsReplaceSingleValuesOfThePreset() throws IOException {
    into(
            temp,
            "study --preset paper --system henon --length 80 --noise 0 --realizations 1 --lags 1 --k 5 --reference-length 100")
        .table();
    Call summary = csv(temp.resolve("summary.csv"));
    assertThat(summary.column("setting")).hasSize(58 - 5).contains("b=64", "k=5", "C9");
    Call reference = csv(temp.resolve("reference.csv"));
    assertThat(reference.column("length")).containsOnly("100");
    assertThat(csv(temp.resolve("consistency.csv")).column("reference"))
        .isEqualTo(reference.column("mean"));
  }

  @Test
  void aSecondRunChangesNothingAndAnotherStudyIsRefused() throws IOException {
    Call first = into(temp, TINY);
    var before = files(temp);
    Call second = into(temp, TINY + " --threads 3");
    assertThat(second.table()).isEqualTo(first.table());
    assertThat(second.err()).contains("resuming").endsWith(first.err());
    assertThat(first.err()).contains("too few pairs");

    into(temp, TINY + " --seed 2").assertRefused("other settings", "seed: '1' there, but '2' now");
    into(temp, TINY + " --k 3,4").assertRefused("estimators", "knn k=4");
    into(temp, TINY + " --range 1..3").assertRefused("range: '1..6' there, but '1..3' now");
    assertThat(files(temp)).isEqualTo(before);

    Files.delete(temp.resolve("checkpoint.bin"));
    into(temp, TINY).assertRefused("summary.csv with no checkpoint");
    before.remove("checkpoint.bin");
    assertThat(files(temp)).isEqualTo(before);
  }

  @Test
  void theDefaultFolderIsThisStudysOrANewOne() throws IOException {
    Path base = temp.resolve("study");
    Plan small = Plan.of(Preset.SMALL.study(), 20, 0);
    assertThat(StudyFolder.choose(base, small)).isEqualTo(base);
    into(base, TINY).table();
    Files.createDirectory(temp.resolve("study-2"));
    assertThat(StudyFolder.choose(base, small)).isEqualTo(temp.resolve("study-3"));
    Files.move(base, temp.resolve("study-7"));
    try (Checkpoint tiny = Checkpoint.read(temp.resolve("study-7"))) {
      assertThat(StudyFolder.choose(base, tiny.plan())).isEqualTo(temp.resolve("study-7"));
    }
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    try (StudyFolder held = StudyFolder.open(temp, Plan.of(Preset.SMALL.study(), 20, 0))) {
      into(held.path(), "study").assertRefused("Another run");
    }
  }

  @Test
  void aFailureWhileWritingReplacesNothing() throws IOException {
    into(temp, TINY).table();
    Files.writeString(temp.resolve("summary.csv"), "earlier");
    Files.delete(temp.resolve("report.html"));
    Files.createDirectory(temp.resolve("report.html"));
    assertThat(into(temp, TINY).err()).contains("report.html: it is a folder");
    Files.delete(temp.resolve("report.html"));
    assertThat(files(temp)).containsEntry("summary.csv", "earlier").hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --preset huge                                | small, paper
          --system henon;a=3                           | a=3
          --system ar1,henon;a=3                       | a=3
          --length 0                                   | --length
          --noise -1                                   | noise level
          --realizations 0                             | --realizations
          --range 5..4                                 | --range
          --range 11..21                               | past the study's 20
          --reference-length -1                        | --reference-length
          --lags 1..2000000000                         | limit
          --lags -1                                    | second column
          --order 2                                    | bspline
          --length 1..100000 --noise 0,1               | 100,000
          --realizations 1000000 --lags 1..100000      | heap
          --length 1..1000 --lags 1..100000            | heap
          """)
  void badInputLeavesNothingBehind(String flags, String cause) throws IOException {
    into(temp.resolve("new/folder"), "study " + flags).assertRefused(cause);
    assertThat(files(temp)).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsOnlyTheChartsAreMissing() throws Exception {
    Path folder = temp.resolve("out");
    ProcessBuilder builder =
        Studies.process("-Duser.home=" + temp, TINY, folder).redirectErrorStream(true);
    Path noFonts = Files.writeString(temp.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(folder.resolve("summary.csv")).isNotEmptyFile();
    String report = Files.readString(folder.resolve("report.html"));
    assumeFalse(report.contains("<svg"), "This Java brings fonts of its own.");
    assertThat(List.of(output, report)).allMatch(text -> text.contains("Charts need a font"));
  }

  @Test
  void aFileInTheWayIsRefused() throws IOException {
    Path file = Files.writeString(temp.resolve("file"), "mine");
    into(file, TINY).assertRefused("Cannot write");
    assertThat(file).hasContent("mine");
  }

  @Test
  void theTrueValueOfAr1IsPrinted() {
    double[] rhos = {0.8 / 1.04, 0.64 / 1.04};
    assertThat(into(temp, TINY).table().lines().filter(line -> line.contains("true value")))
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(line)
                    .containsSubsequence(
                        Arrays.stream(rhos)
                            .mapToObj(
                                rho ->
                                    String.format(
                                        Locale.ROOT, "%.3f", -Math.log(1 - rho * rho) / 2))
                            .toList()));
  }
}
