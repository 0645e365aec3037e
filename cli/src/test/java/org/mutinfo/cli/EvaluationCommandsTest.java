package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags reach the steps, and saved results mean what they meant before they were saved. */
class EvaluationCommandsTest {
  private static final String ESTIMATES =
      """
      site,realization,estimator,setting,bins,k,h1,h2,lag,pairs,mi,unit
      007,1,knn,k=3,,3,,,1,99,1,nats
      007,2,knn,k=3,,3,,,1,98,3,nats
      007,3,knn,k=3,,3,,,1,0,,nats
      007,1,knn,k=4;algorithm=2,,4,,,1,99,6,nats
      7,1,knn,k=3,,3,,,1,99,0.5,nats
      """;

  private static final String CURVE = "lag,mean\n1,1\n2,0.6\n3,0.7\n4,0.4\n5,0.3\n6,0.5\n7,0.6\n";

  private static Call generate(String flags) {
    return Call.piped("", "generate " + flags);
  }

  @Test
  void aggregateKeepsKeysAndSkipsMissingValues() {
    Call call = Call.piped(ESTIMATES, "aggregate -");
    assertThat(call.column("site")).containsExactly("007", "007", "7");
    assertThat(call.numbers("count")).containsExactly(2, 1, 1);
    assertThat(call.numbers("mean")).containsExactly(2, 6, 0.5);
    assertThat(call.numbers("sd")[0]).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(Call.piped(ESTIMATES, "aggregate - --column PAIRS").numbers("mean")[0])
        .isCloseTo(197 / 3.0, within(1e-12));
  }

  @Test
  void resultsThatPassedThroughOtherProgramsStillRead() {
    String german = ESTIMATES.replace("k=4;algorithm=2", "k=4").replace(',', ';').replace('.', ',');
    String capitals = ESTIMATES.replace("lag,pairs,mi,unit", "Lag,Pairs,MI,Unit");
    var lines = ESTIMATES.lines().toList();
    String indexed =
        IntStream.range(0, lines.size())
            .mapToObj(i -> (i == 0 ? "," : i + ",") + lines.get(i) + (i == 0 ? ",z" : ",0." + i))
            .collect(Collectors.joining("\n"));
    for (String file : new String[] {german, capitals, indexed}) {
      assertThat(Call.piped(file, "aggregate -").numbers("mean")).containsExactly(2, 6, 0.5);
    }
  }

  @Test
  void groupsMayHaveTheNamesOfLaterColumns() {
    String file = "p,mean,estimator,setting,lag,mi\nlow,a,knn,k=3,1,0.5\n";
    assertThat(Call.piped(file, "aggregate -").column("p")).containsExactly("low");
  }

  @Test
  void aggregatePoolsOnlyWhenAsked() {
    String file = "patient,lag,mi\na,1,1\nb,1,2\n";
    assertThat(Call.piped(file, "aggregate -").numbers("mean")).containsExactly(1, 2);
    assertThat(Call.piped(file, "aggregate - --group none").numbers("mean")).containsExactly(1.5);
    Call.piped(ESTIMATES + ESTIMATES, "aggregate -").assertRefused("repeated");
  }

  @Test
  void sensitivityComparesSettingsOrEstimators() {
    assertThat(Call.piped(ESTIMATES, "sensitivity -").numbers("range")[0]).isEqualTo(4);
    String two = "estimator,setting,lag,mi\nknn,k=3,1,1\n";
    assertThat(
            Call.piped(
                    two + "estimator,setting,lag,mi\nkernel,C1,1,4\n",
                    "sensitivity - --across estimators")
                .numbers("range"))
        .containsExactly(3);
  }

  @Test
  void delayFollowsItsRule() {
    assertThat(Call.piped(CURVE, "delay - --rule minimum").column("lag")).containsExactly("2");
    assertThat(Call.piped(CURVE, "delay - --window 2").column("lag")).containsExactly("5");
    assertThat(Call.piped(CURVE, "delay - --rule decay").column("lag")).containsExactly("5");
    assertThat(Call.piped(CURVE, "delay - --rule decay --share 0.5").column("lag"))
        .containsExactly("4");
    Call.piped(CURVE, "delay - --k 4").assertRefused("estimates already");
  }

  @Test
  void delayOfSeriesIsThatOfTheirEstimates() {
    Call series = generate("--system mackey-glass-30 --length 1000 --realizations 3 --noise 0.2");
    Call delays = series.then("delay - --k 4,8 --rule minimum");
    assertThat(delays.table())
        .isEqualTo(series.then("estimate - --k 4,8").then("delay - --rule minimum").table());
    assertThat(delays.then("aggregate -").numbers("count")).containsExactly(3, 3);
  }

  @Test
  void delayIsMissingWithoutMinimum() {
    Call call = generate("--system ar1 --length 2000").then("delay - --lags 1..3");
    assertThat(call.column("lag")).containsExactly("");
    assertThat(call.err()).contains("only falls");
    assertThat(call.then("aggregate -").numbers("count")).containsExactly(0);
  }

  @Test
  void truthFeedsConsistency(@TempDir Path folder) throws IOException {
    Call truth = Call.piped("", "truth --system ar1 --noise 0,0.5 --lags 1 --unit bits");
    double nats = -0.5 * Math.log(1 - Math.pow(0.8 / 1.25, 2));
    assertThat(truth.numbers("mi")[1]).isCloseTo(nats / Math.log(2), within(1e-12));
    Path reference = Files.writeString(folder.resolve("truth.csv"), truth.table());
    String estimates =
        generate("--system ar1 --length 128,256,512 --realizations 10 --noise 0.5")
            .then("estimate - --lags 1")
            .table();
    Call call = consistency(estimates, reference);
    assertThat(call.numbers("length")).containsExactly(128, 256, 512);
    assertThat(call.numbers("reference")[2]).isCloseTo(nats, within(1e-12));
    assertThat(call.numbers("bias")[2]).isCloseTo(0, within(0.05));
    assertThat(consistency(Call.piped(estimates, "aggregate -").table(), reference))
        .isEqualTo(call);
  }

  private static Call consistency(String input, Path reference) {
    return Call.piped(
        input.getBytes(StandardCharsets.UTF_8),
        "consistency",
        "-",
        "--reference",
        reference.toString());
  }

  @Test
  void matchScalesWithTheRange() {
    // Mean 0, standard deviation 1, range 2.
    Call call = Call.piped("x\n-1\n1\n0\n1\n-1\n", "match - --bins 2,4 --lag 2");
    assertThat(call.numbers("h1")).containsExactly(0.5, 0.25);
    assertThat(call.column("lag")).containsOnly("2");
  }

  @Test
  void significanceFindsDependence() {
    Call series = generate("--system henon --length 300 --noise 0.1");
    Call call = series.then("significance - --lags 1 --surrogates 19");
    assertThat(call.numbers("p")).containsExactly(0.05);
    assertThat(call.column("null_hypothesis")).containsExactly("shuffle");
    assertThat(call.column("mi")).isEqualTo(series.then("estimate - --lags 1").column("mi"));
    assertThat(series.then("significance - --lags 1 --null IAAFT --surrogates 9").numbers("p"))
        .containsExactly(0.1);
    assertThat(
            series
                .then("significance - --lags 0 --with t --surrogates 9")
                .column("null_hypothesis"))
        .containsExactly("shift");
  }
}
