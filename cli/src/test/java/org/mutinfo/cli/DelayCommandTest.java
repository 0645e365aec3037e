package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DelayCommandTest {
  private static String coupled() {
    Random random = new Random(1);
    double[] rain = random.doubles(507).toArray();
    return IntStream.range(7, rain.length)
        .mapToObj(t -> rain[t] + "," + (rain[t - 7] + random.nextDouble()))
        .collect(Collectors.joining("\n", "rain,river\n", "\n"));
  }

  @Test
  void theDefaultFindsTheValleyAndItsTableIsReadAgain() {
    Call delays =
        Call.piped("", "generate --system rossler --length 2000 --realizations 3 --noise 0.1")
            .then("delay -");
    assertThat(delays.column("rule")).containsOnly("valley");
    assertThat(DoubleStream.of(delays.numbers("lag"))).allMatch(lag -> lag >= 23 && lag <= 31);
    assertThat(delays.err()).isEmpty();
    assertThat(delays.then("aggregate -").numbers("count")).containsExactly(3);
    assertThat(delays.then("aggregate - --column valley_width").column("unit"))
        .containsExactly("rows");
  }

  @Test
  void aSecondColumnGetsThePeakAndALeader() {
    Call follows = Call.piped(coupled(), "delay - --column river --with rain");
    assertThat(follows.column("lag")).containsExactly("7");
    assertThat(follows.column("leader")).containsExactly("rain");
    Call leads = Call.piped(coupled(), "delay - --column rain --with river --estimator knn");
    assertThat(leads.column("lag")).containsExactly("-7");
    assertThat(leads.column("note")).containsExactly("'rain' leads 'river' by 7 rows.");
    Call curve = Call.piped(coupled(), "estimate - --column rain --with river --lags -9..9");
    assertThat(curve.then("delay -").column("lag")).containsExactly("-7");
    assertThat(curve.then("delay - --rule peak").column("lag")).containsExactly("-7");
    Call.piped(coupled(), "delay - --column rain --rule peak").assertRefused("second column");
  }

  @Test
  void theReleasedRulesKeepTheirEstimatorLagsAndColumns() {
    Call series = Call.piped("", "generate --system ikeda --length 500");
    Call delays = series.then("delay - --window 2");
    assertThat(delays.table())
        .isEqualTo(
            series
                .then("estimate - --estimator knn --lags 1..10")
                .then("delay - --window 2")
                .table());
    assertThat(delays.column("rule")).containsExactly("minimum;window=2");
  }
}
