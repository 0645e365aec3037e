package org.mutinfo.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Simulation;

/**
 * How often the defaults are right. A true valley holds the lags at which the true curve, a 64-bin
 * equiprobable estimate from 1.5 million points made with NumPy, is within 0.015 nats of its first
 * minimum.
 */
class DelaySimulationTest {
  private static final int LENGTH = 4000;
  private static final double[] NOISE = {0.05, 0.1, 0.2};

  /** A signal by its seed, with its valley at each noise level; 0 to 0 for none. */
  private record Case(String name, IntFunction<double[]> signal, int... valleys) {}

  private static double shareRight(Case known, double noise, int from, int to, int repeats) {
    List<Integer> lags =
        Simulation.repeat(
            repeats,
            (seed, run) ->
                DelayFinder.AUTOMATIC
                    .analyze(Signals.noisy(known.signal.apply(seed), noise, seed), run)
                    .delay()
                    .lag()
                    .orElse(0));
    return (double) lags.stream().filter(lag -> lag >= from && lag <= to).count() / repeats;
  }

  @Test
  void theBenchmark() {
    List<Case> cases =
        List.of(
            new Case("Lorenz", s -> Signals.system("lorenz", LENGTH, s), 16, 18, 17, 24, 18, 25),
            new Case("Rössler", s -> Signals.system("rossler", LENGTH, s), 23, 31, 23, 31, 24, 31),
            new Case("sine", s -> Signals.sine(200.37, LENGTH, s), 39, 61, 39, 61, 40, 60),
            new Case("AR(2)", s -> Signals.ar2(0.99, 60, LENGTH, s), 15, 17, 14, 17, 14, 17),
            new Case("AR(1)", s -> Signals.ar1(0.9, LENGTH, s), 0, 0, 0, 0, 0, 0),
            new Case("white", s -> Signals.ar1(0, LENGTH, s), 0, 0, 0, 0, 0, 0));
    double overall = 0;
    for (Case known : cases) {
      double[] shares = new double[NOISE.length];
      Arrays.setAll(
          shares,
          i ->
              shareRight(
                  known,
                  NOISE[i],
                  known.valleys[2 * i],
                  known.valleys[2 * i + 1],
                  Simulation.size(4, 48)));
      Simulation.report("%s: %s", known.name, Arrays.toString(shares));
      assertThat(StatUtils.mean(shares)).as(known.name).isGreaterThanOrEqualTo(0.7);
      overall += StatUtils.mean(shares) / cases.size();
    }
    Simulation.report("all: %.3f", overall);
    assertThat(overall).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void otherSignalsPeriodsAndLengths() {
    List<Case> cases =
        List.of(
            new Case("Lorenz z", s -> Signals.system("lorenz;observable=z", LENGTH, s), 14, 17),
            new Case(
                "Mackey-Glass",
                s -> Signals.system("mackey-glass-30;sampling=1", LENGTH, s),
                17,
                21),
            new Case(
                "Rössler, step 0.2", s -> Signals.system("rossler;sampling=0.2", 300, s), 6, 8),
            new Case("sine, 4.3", s -> Signals.sine(4.3, 300, s), 1, 1),
            new Case("sine, 3001.7", s -> Signals.sine(3001.7, 15_000, s), 590, 911),
            new Case("ten years", s -> Signals.seasons(365.25, 3650, s), 73, 111),
            new Case("Hénon", s -> Signals.system("henon", 1000, s), 0, 0),
            new Case(
                "smooth noise", s -> Signals.ar2(0.9, Double.POSITIVE_INFINITY, 1000, s), 0, 0),
            new Case("AR(1), 0.99", s -> Signals.ar1(0.99, LENGTH, s), 0, 0));
    for (Case known : cases) {
      double share =
          shareRight(known, NOISE[0], known.valleys[0], known.valleys[1], Simulation.size(2, 25));
      Simulation.report("%s: %.2f", known.name, share);
      assertThat(share).as(known.name).isGreaterThanOrEqualTo(0.85);
    }
  }

  @Test
  void unrelatedSeriesSeldomGetALeader() {
    int repeats = Simulation.size(10, 100);
    DelayFinder narrow = new DelayFinder(null, null, NumberList.lags("-10..10"), 1);
    for (double radius : new double[] {0, 0.5, 0.9}) {
      for (DelayFinder finder : List.of(DelayFinder.AUTOMATIC, narrow)) {
        List<Delay.Outcome> outcomes =
            Simulation.repeat(
                repeats,
                (seed, run) ->
                    finder
                        .analyze(
                            Signals.ar2(radius, Double.POSITIVE_INFINITY, 1000, seed),
                            Signals.ar2(radius, Double.POSITIVE_INFINITY, 1000, -seed),
                            run)
                        .get(0)
                        .delay()
                        .outcome());
        double share = (double) Collections.frequency(outcomes, Delay.Outcome.FOUND) / repeats;
        Simulation.report(
            "leaders, poles %.1f, own lags %b: %.3f", radius, finder.lags() == null, share);
        assertThat(share).isLessThanOrEqualTo(Simulation.FULL ? 0.05 : 0.1);
      }
    }
  }
}
