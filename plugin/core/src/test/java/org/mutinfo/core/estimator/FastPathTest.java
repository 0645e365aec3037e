package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.estimator.Trials.estimator;
import static org.mutinfo.core.estimator.Trials.nats;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Trials.Terrain;

/** Every tuned path gives what the definition gives, on awkward data too. */
class FastPathTest {
  record Case(Terrain first, Terrain second, boolean twoColumns, int n, int shift, int seed) {
    double[] x() {
      return first.series(n, seed);
    }

    double[] y() {
      return twoColumns ? second.series(n, seed + n % 2) : x();
    }

    int lag() {
      return twoColumns ? shift : Math.abs(shift);
    }

    Sample sample() {
      return twoColumns ? Sample.of(x(), y()) : Sample.of(x());
    }

    Literal literal() {
      return new Literal(x(), y(), lag());
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(
            Arbitraries.of(Terrain.class),
            Arbitraries.of(Terrain.class),
            Arbitraries.of(true, false),
            Arbitraries.integers().between(20, 320),
            Arbitraries.integers().between(-4, 4),
            Arbitraries.integers().between(1, 1_000_000))
        .as(Case::new);
  }

  @Property(tries = 100, seed = "1")
  void histograms(@ForAll("cases") Case c, @ForAll @IntRange(min = 2, max = 90) int b) {
    Literal literal = c.literal();
    Estimates ed =
        estimator("equidistant bins=" + b).estimate(c.sample(), List.of(c.lag()), new Run());
    assertThat(ed.pairs(0)).isEqualTo(literal.count());
    assertThat(ed.nats(0, 0)).isCloseTo(literal.equidistant(b), within(1e-11));
    assertThat(nats("bspline order=1 bins=" + b, c.sample(), c.lag()))
        .isCloseTo(literal.equidistant(b), within(1e-11));
    assertThat(nats("equiprobable bins=" + b, c.sample(), c.lag()))
        .isCloseTo(literal.equiprobable(b), within(1e-11));
  }

  @Property(tries = 40, seed = "2")
  void histogramsOnIntegers(@ForAll int seed, @ForAll @IntRange(min = 2, max = 30) int b) {
    double[] x = Trials.map(Trials.autoregressive(300, 0.8, seed), v -> Math.rint(3 * v));
    Literal literal = new Literal(x, x, 1);
    for (double unit : new double[] {1, 0.1, 1e-150}) {
      Sample sample = Sample.of(Trials.map(x, v -> (v + 1000) * unit));
      assertThat(nats("equidistant bins=" + b, sample, 1))
          .isCloseTo(literal.equidistant(b), within(1e-11));
      assertThat(nats("equiprobable bins=" + b, sample, 1))
          .isCloseTo(literal.equiprobable(b), within(1e-11));
    }
  }

  @Property(tries = 60, seed = "3")
  void partitions(@ForAll("cases") Case c, @ForAll @IntRange(min = 1, max = 12) int threshold) {
    assertThat(nats("adaptive threshold=" + threshold, c.sample(), c.lag()))
        .isCloseTo(c.literal().partition(threshold), within(1e-11));
    assertThat(nats("fraser-swinney", c.sample(), c.lag()))
        .isCloseTo(c.literal().partition(Double.NaN), within(1e-11));
  }

  @Property(tries = 90, seed = "4")
  void neighbours(
      @ForAll("cases") Case c,
      @ForAll @IntRange(min = 2, max = 40) int k,
      @ForAll @IntRange(min = 1, max = 2) int algorithm,
      @ForAll @IntRange(min = -8, max = 12) int theiler) {
    int window = Math.max(0, theiler);
    List<Integer> ks = List.of(k, k / 2);
    Estimates fast =
        new Knn(ks, Knn.Algorithm.values()[algorithm - 1], window)
            .estimate(c.sample(), List.of(c.lag()), new Run());
    for (int s = 0; s < ks.size(); s++) {
      assertThat(fast.nats(s, 0))
          .isCloseTo(c.literal().knn(ks.get(s), algorithm, window), within(1e-10));
    }
  }

  @Property(tries = 80, seed = "5")
  void kernels(
      @ForAll("cases") Case c,
      @ForAll @IntRange(min = -24, max = 4) int quarterDecades,
      @ForAll boolean wider) {
    double h1 = Math.pow(10, quarterDecades / 4.0);
    double h2 = wider ? 1.7 * h1 : h1;
    String kernel = "kernel h1=" + h1 + " h2=" + h2;
    double literal = c.literal().kernel(h1, h2);
    assertThat(nats(kernel, c.sample(), c.lag())).isCloseTo(literal, within(1e-4));
    assertThat(nats(kernel + " exact=true", c.sample(), c.lag())).isCloseTo(literal, within(1e-9));
  }

  /** With few distinct values the grids' errors cannot average out. The length picks the grid. */
  @Property(tries = 600, seed = "6")
  void kernelsOnFewValues(@ForAll int seed, @ForAll boolean many) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[] levels = random.doubles(4).toArray();
    double rarity = 1 + 8 * random.nextDouble();
    double[] x =
        random
            .doubles(many ? 2000 : 12)
            .map(u -> levels[(int) (4 * Math.pow(u, rarity))])
            .toArray();
    x[0] = levels[0];
    x[1] = levels[1];
    double h1 = Math.exp(3 * random.nextDouble() - 1.5);
    double h2 = Math.exp(3 * random.nextDouble() - 1.5);
    assertThat(nats("kernel h1=" + h1 + " h2=" + h2, Sample.of(x), 1))
        .isCloseTo(new Literal(x, x, 1).kernel(h1, h2), within(1e-4));
  }

  @Example
  void kernelsOnGridsWiderThanOneSlab() {
    double[] x = Terrain.CURVE.series(3000, 1);
    // A crowd keeps the points from being summed by their neighbours.
    double[] crowded = x.clone();
    Arrays.setAll(crowded, t -> t < 1000 ? x[t] * 1e-4 : x[t]);
    for (Sample sample : List.of(Sample.of(x), Sample.of(crowded))) {
      for (String h : List.of("0.0003", "0.00003", "1e-9")) {
        assertThat(nats("kernel h1=" + h, sample, 1))
            .isCloseTo(nats("kernel exact=true h1=" + h, sample, 1), within(2e-5));
      }
    }
  }

  /** Climbs towards the clusters and widths at which the grids err most. */
  @Property(tries = 30, seed = "8", shrinking = ShrinkingMode.OFF)
  void kernelsAtTheirWorst(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 4) int clusters, @ForAll boolean many) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[] worst = random.doubles(2 * clusters + 2, -1.5, 1).toArray();
    int n = clusters * (many ? 8 : 1);
    double largest = 0;
    for (int step = 0; step < 1000; step++) {
      double[] p = worst.clone();
      double stride = Math.pow(0.01, random.nextDouble());
      random.ints(2, 0, p.length).forEach(i -> p[i] += stride * random.nextGaussian());
      double[] x = IntStream.range(0, n).mapToDouble(t -> p[2 + 2 * (t % clusters)]).toArray();
      double[] y = IntStream.range(0, n).mapToDouble(t -> p[3 + 2 * (t % clusters)]).toArray();
      double h1 = Math.exp(p[0]);
      double h2 = Math.exp(p[1]);
      double error =
          Math.abs(
              nats("kernel h1=" + h1 + " h2=" + h2, Sample.of(x, y), 0)
                  - new Literal(x, y, 0).kernel(h1, h2));
      if (!(error <= largest)) {
        largest = error;
        worst = p;
      }
    }
    assertThat(largest).isLessThan(1e-4);
  }

  @Property(tries = 40, seed = "7")
  void splines(
      @ForAll("cases") Case c,
      @ForAll @IntRange(min = 2, max = 5) int order,
      @ForAll @IntRange(min = 5, max = 14) int b) {
    assertThat(nats("bspline bins=" + b + " order=" + order, c.sample(), c.lag()))
        .isCloseTo(c.literal().bspline(b, order), within(1e-10));
  }
}
