package org.mutinfo.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.table.MemoryTable;

class DelayFinderTest {
  private final Run run = new Run();

  private DelayAnalysis analyze(double[] x) {
    return DelayFinder.AUTOMATIC.analyze(x, run);
  }

  private static DelayFinder atLags(String lags) {
    return new DelayFinder(null, null, NumberList.lags(lags), 1);
  }

  private static int lag(DelayAnalysis analysis) {
    return analysis.delay().lag().orElseThrow();
  }

  private static double[] of(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }

  private static double[] hum() {
    double[] sum = Signals.plus(Signals.sine(813, 6000, 1), 0.1, Signals.sine(20, 6000, 2));
    return Signals.noisy(sum, 0.01, 1);
  }

  @ParameterizedTest
  @CsvSource({"4, 400", "12, 600", "100, 400", "100, 5000", "360, 3600"})
  void anExactSineGivesItsQuarterPeriod(int period, int length) {
    double[] x = of(length, t -> Math.sin(2 * Math.PI * (t + 1) / period));
    assertThat(lag(analyze(x))).isEqualTo(period / 4);
    assertThat(lag(atLags("1..200").analyze(x, run))).isEqualTo(period / 4);
    assertThat(run.warnings().lines()).isEmpty();
  }

  @Test
  void skewRoundingGapsAndAnOutlierLeaveTheValley() {
    double[] x = Signals.noisy(Signals.sine(100, 3000, 1), 0.2, 1);
    Delay plain = analyze(x).delay();
    assertThat(analyze(of(3000, t -> Math.exp(9 * x[t]))).delay()).isEqualTo(plain);
    assertThat(plain.valley().orElseThrow().from()).isBetween(12, 22);
    assertThat(plain.valley().orElseThrow().to()).isBetween(28, 38);
    assertThat(lag(analyze(of(3000, t -> Math.rint(2 * x[t]))))).isBetween(20, 30);
    assertThat(lag(analyze(of(3000, t -> t % 7 > 4 ? Double.NaN : x[t])))).isBetween(20, 30);
    assertThat(lag(analyze(of(3000, t -> t % 2 > 0 ? Double.NaN : x[t])))).isBetween(20, 30);
    assertThat(lag(analyze(of(3000, t -> t == 9 ? 1e300 : x[t])))).isBetween(20, 30);
  }

  @Test
  void aTrendIsSetAside() {
    double[] x = Signals.noisy(Signals.sine(100, 3000, 1), 0.2, 1);
    DelayAnalysis analysis = analyze(of(3000, t -> x[t] + t / 500.0));
    assertThat(lag(analysis)).isBetween(20, 30);
    assertThat(analysis.note().orElseThrow()).contains("trend");
  }

  @Test
  void humIsPassedOverOrNamed() {
    DelayAnalysis analysis = analyze(hum());
    assertThat(lag(analysis)).isBetween(180, 226);
    assertThat(analysis.note().orElseThrow()).contains("ripple");
    assertThat(atLags("1..150").analyze(hum(), run).note().orElseThrow())
        .contains("deeper one follows at lag " + lag(analysis));
    Tables.warnings(run, "much deeper");
  }

  @Test
  void eachLackOfADelayHasItsReason() {
    double[] white = Signals.ar1(0, 2000, 1);
    Map<Delay.Outcome, double[]> cases =
        Map.of(
            Delay.Outcome.INDEPENDENT,
            white,
            Delay.Outcome.ONLY_FALLS,
            Signals.system("henon", 2000, 1),
            Delay.Outcome.TREND,
            of(2000, t -> white[t] + t / 200.0),
            Delay.Outcome.FLAT,
            of(2000, t -> t % 2),
            Delay.Outcome.CONSTANT,
            new double[50],
            Delay.Outcome.TOO_FEW,
            new double[] {1, 3, 2});
    cases.forEach(
        (why, x) -> {
          assertThat(analyze(x).delay().outcome()).isEqualTo(why);
          assertThat(analyze(x).delay().lag()).isEmpty();
        });
    assertThat(analyze(new double[0]).delay().outcome()).isEqualTo(Delay.Outcome.TOO_FEW);
    assertThat(analyze(of(99, t -> Double.NaN)).delay().outcome()).isEqualTo(Delay.Outcome.TOO_FEW);
    assertThat(analyze(Signals.system("henon", 2000, 1)).note().orElseThrow())
        .endsWith("use lag 1.");
  }

  @Test
  void tooFewLagsAreToldWhatMoreWouldFind() {
    DelayAnalysis analysis = atLags("1..10").analyze(Signals.sine(200, 2000, 1), run);
    assertThat(analysis.delay().outcome()).isEqualTo(Delay.Outcome.STILL_FALLS);
    assertThat(analysis.note().orElseThrow()).endsWith("finds lag 50.");
  }

  /** cos(2π·lag/102) passes 1/e at 19.4 and 0 at 25.5; 0.9^lag passes 1/e at 9.5. */
  @Test
  void theAutocorrelationsLags() {
    double[] x = Signals.sine(102, 20_400, 1);
    Autocorrelation expected = new Autocorrelation(OptionalInt.of(26), OptionalInt.of(20));
    assertThat(Autocorrelation.of(x, run)).isEqualTo(expected);
    assertThat(
            Autocorrelation.of(of(x.length, t -> t % 7 > 3 ? Double.NaN : 1e200 * (5 + x[t])), run))
        .isEqualTo(expected);
    assertThat(Autocorrelation.of(Signals.ar1(0.9, 200_000, 1), run).decay()).hasValue(10);
  }

  @ParameterizedTest
  @CsvSource({"7, FOUND", "-7, FOUND", "230, FOUND", "0, SIMULTANEOUS"})
  void thePeakIsAtTheShift(int shift, Delay.Outcome outcome) {
    double[] source = Signals.ar1(0.8, 1600, 1);
    double[] follower = Signals.noisy(of(1000, t -> source[300 + t - shift]), 0.5, 1);
    Delay delay =
        DelayFinder.AUTOMATIC.analyze(follower, of(1000, t -> source[300 + t]), run).get(0).delay();
    assertThat(delay.lag()).hasValue(shift);
    assertThat(delay.outcome()).isEqualTo(outcome);
  }

  @Test
  void aSharedCycleOrAPeakAtTheEndNamesNoLeader() {
    double[] cycle = Signals.sine(50, 2005, 1);
    double[] x = Signals.noisy(of(2000, t -> cycle[t]), 0.2, 1);
    double[] y = Signals.noisy(of(2000, t -> cycle[t + 5]), 0.2, 2);
    Delay delay = DelayFinder.AUTOMATIC.analyze(x, y, run).get(0).delay();
    assertThat(delay.lag()).hasValue(5);
    assertThat(delay.outcome()).isEqualTo(Delay.Outcome.TWO_SIDED);
    assertThat(atLags("-4..4").analyze(x, y, run).get(0).delay().outcome())
        .isEqualTo(Delay.Outcome.AT_THE_END);
  }

  @Test
  void theStepWritesDelaysAndCurvesThatGiveThemAgain() {
    MemoryTable input =
        Tables.series(
            new double[][] {Signals.noisy(Signals.sine(40, 1000, 1), 0.2, 1)},
            new double[][] {Signals.ar1(0.9, 1000, 1)});
    EmbeddingDelay step =
        new EmbeddingDelay(SeriesSelection.AUTOMATIC, DelayFinder.AUTOMATIC, Unit.BITS);
    MemoryTable delays = new MemoryTable(step.schema(input.schema()));
    MemoryTable curves = new MemoryTable(EmbeddingDelay.curveSchema(delays.schema()));
    step.run(input, new EmbeddingDelay.WithCurves(delays, curves), run);
    assertThat(Tables.names(delays))
        .isEqualTo(
            "realization estimator setting rule lag mi unit valley_from valley_to valley_width acf_zero acf_decay leader note");
    assertThat(Tables.rows(delays, "lag")).containsExactly("10", "?");
    MemoryTable again = MemoryTable.of(new FirstMinimum(null), curves, run);
    String[] shared = {"realization", "rule", "lag", "mi", "unit", "valley_from", "valley_to"};
    assertThat(Tables.rows(again, shared)).isEqualTo(Tables.rows(delays, shared));
    assertThat(Tables.rows(MemoryTable.of(step, input, new Run(1, Monitor.NONE))))
        .isEqualTo(Tables.rows(delays));
    assertThat(
            Tables.rows(MemoryTable.of(Aggregate.AUTOMATIC, delays, run), "count", "mean", "unit"))
        .containsExactly("1 10.0 rows");
  }
}
