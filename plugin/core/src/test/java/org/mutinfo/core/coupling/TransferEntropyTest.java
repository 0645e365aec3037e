package org.mutinfo.core.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Step;

/** Transfer entropy and conditional information on tables, and on awkward data. */
class TransferEntropyTest {
  private static final TermEstimator KNN = new Ksg(4, Knn.Algorithm.FIRST, 0, Transform.NORMAL);
  private static final TermEstimator GAUSSIAN = new GaussianFormula(Transform.NONE);
  private static final SeriesSelection ALL =
      SeriesSelection.AUTOMATIC.withColumns(ColumnSet.together(List.of("x", "y", "z")));

  private static MemoryTable table(Map<String, double[]> series) {
    MemoryTable table = Tables.table("x:DOUBLE y:DOUBLE z:DOUBLE");
    for (int t = 0; t < series.get("x").length; t++) {
      table.add(series.get("x")[t], series.get("y")[t], series.get("z")[t]);
    }
    return table;
  }

  private static List<Term> terms(String text) {
    return text.isEmpty() ? List.of() : Term.parse("terms", text);
  }

  private static MemoryTable transfer(Map<String, double[]> series, Links links, Run run) {
    return MemoryTable.of(
        new TransferEntropy(ALL, links, new Transfer(KNN, List.of(1, 2), 0, 1, 19, 1), Unit.NATS),
        table(series),
        run);
  }

  private static double nats(
      TermEstimator estimator,
      Map<String, double[]> series,
      String a,
      String b,
      String given,
      Run run) {
    return estimator.nats(
        new TermColumns(series, estimator.transform(), 1, run),
        new Question(terms(a), terms(b), terms(given)),
        run);
  }

  @Test
  void eachPairIsTheSameAloneAndOnAnyNumberOfThreads() {
    Map<String, double[]> series = Networks.PILED_CHAIN.series(150, 1);
    double[] progress = {0};
    Run one =
        new Run(
            1,
            new Monitor() {
              @Override
              public void progress(double fraction) {
                progress[0] = fraction;
              }
            });
    MemoryTable all = transfer(series, new Links.All(null, List.of()), one);
    assertThat(progress[0]).isCloseTo(1, within(0.01));
    assertThat(Tables.rows(all))
        .hasSize(12)
        .isEqualTo(
            Tables.rows(
                transfer(series, new Links.All(null, List.of()), new Run(3, Monitor.NONE))));
    String[] own = {"column", "with", "lag", "mi", "p", "surrogate_mean", "history"};
    assertThat(Tables.rows(all, own))
        .containsSequence(
            Tables.rows(transfer(series, new Links.One("z", "y", List.of()), new Run()), own));
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger checks = new AtomicInteger();
    Run run =
        new Run(
            1,
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return checks.incrementAndGet() > 3000;
              }
            });
    Transfer endless = new Transfer(KNN, List.of(1), 1, 1, 1_000_000, 1);
    TermColumns columns =
        new TermColumns(Networks.CHAIN.series(500, 1), Transform.NORMAL, 1, new Run());
    assertThatThrownBy(() -> endless.of(columns, new Transfer.Link("x", "y", List.of()), "", run))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void choosesTheHistoryThatMadeTheSeries() {
    Map<Networks, History> expected =
        Map.of(
            Networks.CHAIN,
            new History(1, 0),
            Networks.HENON,
            new History(2, 0),
            Networks.SEASONAL,
            new History(1, 12));
    Run run = new Run();
    expected.forEach(
        (network, history) ->
            assertThat(
                    History.chosen(
                        new TermColumns(network.series(600, 1), Transform.NORMAL, 1, run),
                        "x",
                        List.of(),
                        run))
                .isEqualTo(history));
  }

  @Test
  void namesTheLagThatTheConditionsLack() {
    Run run = new Run();
    transfer(Networks.CHAIN.series(400, 1), new Links.One("x", "z", terms("y")), run);
    Tables.warnings(run, "'y' tells more about 'z' at lag 2");
    Run right = new Run();
    transfer(Networks.CHAIN.series(400, 1), new Links.One("x", "z", terms("y@2")), right);
    assertThat(right.warnings().lines()).isEmpty();
  }

  /** With y[t] = 0.95 y[t − 1] + 0.2 x[t − 1] + noise, the information follows from x given y. */
  @Test
  void readsSlowSeriesRight() {
    double varianceOfX = 1 / (1 - 0.95 * 0.95);
    double covariance = 0.95 * 0.2 * varianceOfX * varianceOfX;
    double varianceOfY = (1 + 0.04 * varianceOfX + 2 * 0.95 * 0.2 * covariance) * varianceOfX;
    double truth = Math.log(1 + 0.04 * (varianceOfX - covariance * covariance / varianceOfY)) / 2;
    Run run = new Run();
    assertThat(nats(KNN, Networks.SLOW_CHAIN.series(8000, 1), "y", "x@1", "y@1", run))
        .isCloseTo(truth, within(0.025));
    assertThat(run.warnings().lines()).isEmpty();
    nats(KNN, Networks.OSCILLATORS.series(300, 1), "x,x@1", "z,z@1", "", run);
    Tables.warnings(run, "changes so little from row to row");
  }

  @Test
  void namesSharedSeasonsAndWhatGaussianCannotTest() {
    Map<String, double[]> series = Networks.CHAIN.series(300, 1);
    series
        .values()
        .forEach(
            values -> Arrays.setAll(values, t -> values[t] + 30 * Math.sin(2 * Math.PI * t / 50)));
    Run run = new Run();
    Transfer linear = new Transfer(GAUSSIAN, List.of(1), 1, 1, 1, 1);
    MemoryTable.of(
        new TransferEntropy(ALL, new Links.One("z", "x", List.of()), linear, Unit.NATS),
        table(series),
        run);
    Tables.warnings(run, "'x' with 'z' shares a cycle", "'x' changes so slowly");
  }

  @Test
  void countsCoinsRight() {
    Random random = new Random(1);
    double[] x = random.ints(2000, 0, 2).asDoubleStream().toArray();
    double[] y = random.ints(2000, 0, 2).asDoubleStream().toArray();
    Map<String, double[]> series =
        Map.of(
            "x",
            x,
            "y",
            y,
            "z",
            IntStream.range(0, 2000).mapToDouble(t -> (x[t] + y[t]) % 2).toArray());
    assertThat(nats(KNN, series, "z", "x", "y", new Run())).isCloseTo(Math.log(2), within(0.04));
    assertThat(nats(KNN, series, "z", "x", "", new Run())).isCloseTo(0, within(0.04));
  }

  @Test
  void gapsRemoveOnlyTheirOwnRows() {
    Map<String, double[]> series = Networks.CHAIN.series(100, 1);
    series.get("x")[50] = Double.NaN;
    series.get("y")[20] = Double.POSITIVE_INFINITY;
    Run run = new Run();
    Step step =
        new ConditionalInformation(
            ALL, terms("y"), terms("x@1"), terms("y@1"), List.of(), KNN, Unit.NATS, 1);
    assertThat(Tables.rows(MemoryTable.of(step, table(series), run), "pairs"))
        .containsExactly("96");
    Tables.warnings(run, "'x' has missing");
  }

  @Test
  void withoutConditionsItIsTheEstimatorOfPairs() {
    Map<String, double[]> series = Networks.GAPPY_CHAIN.series(300, 1);
    for (Knn.Algorithm algorithm : Knn.Algorithm.values()) {
      double pairs =
          new Knn(List.of(6), algorithm, 7)
              .estimate(Sample.of(series.get("y"), series.get("x")), List.of(1), new Run())
              .nats(0, 0);
      assertThat(nats(new Ksg(6, algorithm, 7, Transform.NONE), series, "y", "x@1", "", new Run()))
          .isCloseTo(pairs, within(1e-12));
    }
  }

  @Test
  void saysWhyThereIsNoNumber() {
    Map<String, double[]> series = Networks.CHAIN.series(100, 1);
    series.put("z", Arrays.stream(series.get("x")).map(v -> 3 - 2 * v).toArray());
    Run run = new Run();
    assertThat(nats(GAUSSIAN, series, "x", "z", "y", run)).isNaN();
    assertThat(nats(GAUSSIAN, series, "y", "x@1", "z@1", run)).isCloseTo(0, within(1e-12));
    assertThat(nats(KNN, series, "y", "x@97", "", run)).isNaN();
    nats(KNN, series, "y", "x@1", "y@1..5", run);
    Tables.warnings(
        run, "exact linear dependence", "too few complete rows", "too few rows for so many terms");
  }

  @Test
  void constantAndTinySeriesShowNoLink() {
    for (int length : new int[] {1, 3, 8, 60}) {
      Map<String, double[]> series = Networks.CHAIN.series(length, 1);
      Arrays.fill(series.get("z"), 7);
      Run run = new Run();
      MemoryTable out = transfer(series, new Links.All(null, terms("z@1")), run);
      assertThat(Tables.rows(out, "column", "with", "peak"))
          .hasSize(12)
          .filteredOn(row -> row.contains("z"))
          .noneMatch(row -> row.endsWith("true"));
      Tables.warnings(run, length < 8 ? "too few complete rows" : "'z' is constant");
    }
  }

  @Test
  void refusesWhatAsksNothing() {
    Tables.refusal("on both sides", () -> new Question(terms("x,y"), terms("y@0"), List.of()));
    Tables.refusal(
        "65 terms, and the limit is 64",
        () -> new Question(terms("x"), terms("y"), terms("z@1..63")));
    Tables.refusal("needs a column", () -> terms("@2"));
    Tables.refusal("both source and target", () -> new Links.One("x", "x", List.of()));
    Tables.refusal("lag of 1 or more", () -> new Links.One("x", "y", terms("y")));
    Tables.refusal("swap source and target", () -> new Transfer(KNN, List.of(-1), 0, 1, 0, 1));
    Tables.refusal(
        "also a condition",
        () ->
            new ConditionalInformation(
                ALL, terms("x"), terms("y"), terms("y"), List.of(), KNN, Unit.NATS, 1));
  }
}
