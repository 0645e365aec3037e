package org.mutinfo.core.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Simulation;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;

/**
 * The level and the power of the test of transfer entropy, with the history chosen from the data.
 */
class TransferSimulationTest {
  private static final int SURROGATES = 19;
  private static final TermEstimator NEIGHBOURS =
      new Ksg(Ksg.DEFAULT_K, Knn.Algorithm.FIRST, 0, Transform.NORMAL);
  private static final TermEstimator GAUSSIAN = new GaussianFormula(Transform.NORMAL);

  /** A pair in a network, and the delay at which a link is, or would seem to be. */
  private record Case(Networks network, String source, String target, String given, int delay) {
    Transfer.Link link() {
      return new Transfer.Link(
          source, target, given.isEmpty() ? List.of() : Term.parse("given", given));
    }

    /** Three delays, among them this one. */
    List<Integer> lags() {
      return IntStream.range(0, 3).mapToObj(i -> Math.max(1, delay - 1) + i).toList();
    }

    TermColumns columns(int length, int seed, Run run) {
      return new TermColumns(network.series(length, seed), Transform.NORMAL, seed, run);
    }

    /** The delay of the peak, or 0 if no link is found. */
    int peak(TermEstimator estimator, int length, int seed, Run run) {
      Transfer transfer = new Transfer(estimator, lags(), 0, 1, SURROGATES, seed);
      TestedLink tested =
          TestedLink.of(transfer.of(columns(length, seed, run), link(), "", run), null);
      int peak = tested.peak(TestedLink.maxima(List.of(tested)));
      return peak < 0 ? 0 : lags().get(peak);
    }

    @Override
    public String toString() {
      return network + " " + source + " to " + target + " " + given;
    }
  }

  private static Case against(Networks network) {
    return new Case(network, "y", "x", "", network == Networks.SEASONAL ? 11 : 1);
  }

  private static Case acrossChain(Networks network) {
    return network == Networks.HENON
        ? new Case(network, "x", "z", "y@1", 2)
        : new Case(network, "x", "z", "y@2", 3);
  }

  private static Case acrossFork(Networks network) {
    return new Case(network, "y", "z", "x@2", 1);
  }

  private static double share(List<Integer> peaks, IntPredicate test) {
    return (double) peaks.stream().filter(test::test).count() / peaks.size();
  }

  /** Three standard errors above the level. */
  private static double allowed(int trials) {
    return 0.05 + 3 * Math.sqrt(0.05 * 0.95 / trials);
  }

  @Test
  void holdsItsLevelWithoutDirectLinks() {
    List<Case> cases =
        Stream.of(
                Stream.of(Networks.FORK, Networks.SLOW_FORK, Networks.BENT_FORK)
                    .map(TransferSimulationTest::acrossFork),
                Stream.of(
                        Networks.CHAIN,
                        Networks.SLOW_CHAIN,
                        Networks.BENT_CHAIN,
                        Networks.HENON,
                        Networks.GAPPY_CHAIN)
                    .map(TransferSimulationTest::acrossChain),
                Stream.of(Networks.values())
                    .filter(n -> !n.name().endsWith("FORK") && n != Networks.GAPPY_CHAIN)
                    .map(TransferSimulationTest::against))
            .flatMap(some -> some)
            .toList();
    int trials = Simulation.size(3, 100);
    int length = Simulation.size(250, 500);
    List<Integer> all = new ArrayList<>();
    for (Case one : cases) {
      List<Integer> peaks =
          Simulation.repeat(trials, (seed, run) -> one.peak(NEIGHBOURS, length, seed, run));
      List<Integer> linear =
          Simulation.repeat(
              Simulation.size(0, trials), (seed, run) -> one.peak(GAUSSIAN, length, seed, run));
      Simulation.report(
          "%-28s false links: knn %.2f, gaussian %.2f",
          one, share(peaks, p -> p > 0), share(linear, p -> p > 0));
      all.addAll(peaks);
    }
    Simulation.report("All cases, knn: %.3f", share(all, p -> p > 0));
    assertThat(share(all, p -> p > 0)).isLessThan(allowed(all.size()));
  }

  @Test
  void findsTrueLinksAtTheirDelays() {
    List<Case> cases =
        List.of(
            new Case(Networks.CHAIN, "y", "z", "", 2),
            new Case(Networks.SLOW_CHAIN, "y", "z", "", 2),
            new Case(Networks.BENT_CHAIN, "y", "z", "", 2),
            new Case(Networks.HENON, "x", "y", "", 1),
            new Case(Networks.FORK, "x", "z", "y@1", 2),
            new Case(Networks.PILED_CHAIN, "y", "z", "", 2),
            new Case(Networks.OSCILLATORS, "x", "y", "", 1));
    for (Case one : cases.subList(0, Simulation.size(5, cases.size()))) {
      List<Integer> peaks =
          Simulation.repeat(
              Simulation.size(1, 30), (seed, run) -> one.peak(NEIGHBOURS, 1000, seed, run));
      List<Integer> linear =
          Simulation.repeat(
              Simulation.size(0, 30), (seed, run) -> one.peak(GAUSSIAN, 1000, seed, run));
      Simulation.report(
          "%-28s found, and at its delay: knn %.2f, %.2f; gaussian %.2f, %.2f",
          one,
          share(peaks, p -> p > 0),
          share(peaks, p -> p == one.delay),
          share(linear, p -> p > 0),
          share(linear, p -> p == one.delay));
      assertThat(share(peaks, p -> p > 0)).as("%s", one).isGreaterThan(0.5);
      if (cases.indexOf(one) < 5 && one.network != Networks.SLOW_CHAIN) {
        assertThat(share(peaks, p -> p == one.delay)).as("%s", one).isGreaterThan(0.7);
      }
    }
  }

  /**
   * Conditions that tell nothing hide a part of the information, at the rows below which we warn.
   */
  @Test
  void manyTermsReadLow() {
    for (int terms : new int[] {5, 8}) {
      Question question =
          new Question(
              Term.parse("a", "y"), Term.parse("b", "x"), Term.successive("x", 1, terms - 2));
      List<Double> estimates =
          Simulation.repeat(
              Simulation.size(5, 50),
              (seed, run) -> {
                RandomStream random = new RandomStream(seed, "terms");
                double[] x =
                    DoubleStream.generate(random::gaussian).limit((5 << terms) + terms).toArray();
                double[] y = Arrays.stream(x).map(value -> value + random.gaussian()).toArray();
                return NEIGHBOURS.nats(
                    new TermColumns(Map.of("x", x, "y", y), Transform.NORMAL, seed, run),
                    question,
                    run);
              });
      double share =
          estimates.stream().mapToDouble(nats -> nats).average().orElseThrow() / (Math.log(2) / 2);
      Simulation.report("%d terms on %d rows read %.2f of the truth", terms, 5 << terms, share);
      assertThat(share).isBetween(0.4, 0.95);
    }
  }

  /** Why the surrogates are not rotations of the source: those move the estimator's bias. */
  @Test
  void rotatingTheSourceMissesTheEstimatorsBias() {
    Case one = acrossChain(Networks.HENON);
    Question question =
        new Question(
            Term.parse("a", "z"), Term.parse("b", "x@2"), Term.parse("given", "z@1..2,y@1"));
    List<double[]> offsets =
        Simulation.repeat(
            Simulation.size(30, 200),
            (seed, run) -> {
              Transfer.Result result =
                  new Transfer(NEIGHBOURS, List.of(2), 2, 1, 1, seed)
                      .of(one.columns(500, seed, run), one.link(), "", run);
              Map<String, double[]> series = one.network.series(500, seed);
              double[] x = series.get("x");
              series.put(
                  "x",
                  IntStream.range(0, x.length).mapToDouble(t -> x[(t + 200) % x.length]).toArray());
              double rotated =
                  NEIGHBOURS.nats(
                      new TermColumns(series, Transform.NORMAL, seed, run), question, run);
              double ours = result.surrogates[0][0];
              return new double[] {result.nats[0] - ours, result.nats[0] - rotated};
            });
    double ours = offsets.stream().mapToDouble(o -> o[0]).average().orElseThrow();
    double rotated = offsets.stream().mapToDouble(o -> o[1]).average().orElseThrow();
    Simulation.report(
        "%s: the data lie %.4f above our surrogates and %.4f above rotations", one, ours, rotated);
    assertThat(Math.abs(ours)).isLessThan(Math.abs(rotated));
  }
}
