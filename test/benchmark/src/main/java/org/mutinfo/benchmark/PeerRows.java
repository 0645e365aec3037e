package org.mutinfo.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.mutinfo.core.Label;
import org.mutinfo.core.estimator.Bandwidth;
import org.mutinfo.core.study.Preset;

/** The rows that compare us with other programs. */
final class PeerRows {
  static final int LENGTH = 8192;
  static final double NOISY = 0.2;
  static final List<Double> NOISES = List.of(NOISY, 0.0);
  static final String KNN = "knn k=3";
  static final String SWEEP = "knn k=2,4,8,16,32,64";
  static final String KERNEL = "kernel criterion=C1";
  static final String EQUIDISTANT = "equidistant bins=16";

  /** The exact sum is quadratic, so each bandwidth's agreement is checked on a shorter series. */
  private static final int CHECKED_LENGTH = 1024;

  private final Stopwatch ours;
  private final Peers peers;
  private final Effort effort;

  PeerRows(Stopwatch ours, Peers peers, Effort effort) {
    this.ours = ours;
    this.peers = peers;
    this.effort = effort;
  }

  Section estimators() {
    List<Row> rows = new ArrayList<>();
    for (double noise : NOISES) {
      Work knn = new Work(KNN, LENGTH, noise);
      add(rows, "knn", knn, Peer.SCIPY_KNN, Target.atLeast(5));
      add(rows, "knn", knn, Peer.SKLEARN_KNN, Target.NONE);
      add(rows, "knn", knn, Peer.JIDT, Target.NONE);
      Work sweep = new Work(SWEEP, LENGTH, noise);
      add(rows, "sweep", sweep, Peer.SCIPY_KNN, Target.atLeast(4));
      add(rows, "sweep", sweep, Peer.JIDT, Target.NONE);
      Work longKnn = new Work(KNN, effort.longLength, noise);
      add(rows, "long", longKnn, Peer.SCIPY_KNN, Target.atLeast(7));
      add(rows, "long", longKnn, Peer.JIDT, Target.NONE);
      Work kernel = new Work(KERNEL, LENGTH, noise);
      if (noise == NOISY) {
        add(rows, "kernel", kernel, Peer.NUMPY_BINNED, Target.atLeast(1.5));
      }
      add(rows, "kernel", kernel, Peer.NUMPY_KERNEL, Target.atLeast(700));
      add(rows, "kernel", kernel, Peer.SKLEARN_KERNEL, Target.NONE);
      Work histogram = new Work(EQUIDISTANT, effort.longLength, noise);
      add(rows, "equidistant", histogram, Peer.NUMPY_BINCOUNT, Target.AHEAD);
      add(rows, "equidistant", histogram, Peer.NUMPY_COUNTING, Target.AHEAD);
    }
    return new Section("Against the peers", rows);
  }

  private void add(List<Row> rows, String name, Work work, Peer peer, Target target) {
    if (!peers.has(peer)) {
      return;
    }
    // These share nothing between lags that takes noticeable time, and one lag takes a second.
    boolean slow =
        (work.method().equals(KERNEL) && peer != Peer.NUMPY_BINNED)
            || (work.method().equals(KNN) && work.length() > LENGTH);
    rows.add(
        Row.at(
            work.noise(),
            "peers/" + name + "/" + peer.word(),
            Report.describe(work),
            peer.title,
            target,
            () -> {
              Peers.Timing theirs = peers.time(peer, slow ? work.upToLag(1) : work);
              return Outcome.speedUp(ours.perPair(work), theirs.perPair())
                  .checked(theirs.difference(), peer.tolerance);
            }));
  }

  Section bandwidths() {
    List<Row> rows = new ArrayList<>();
    Peer peer = Peer.NUMPY_KERNEL;
    for (double noise : NOISES) {
      for (Bandwidth bandwidth : Bandwidth.given(Bandwidth.SWEEP, Bandwidth.SAME)) {
        String h = Label.number(((Bandwidth.Given) bandwidth).h1());
        Work work = new Work("kernel h1=" + h, LENGTH, noise);
        Work shorter = new Work(work.method(), CHECKED_LENGTH, noise, 1);
        // NumPy is timed at C1: underflow slows it at small h, which would flatter us.
        Work theirs = new Work(KERNEL, LENGTH, noise, 1);
        rows.add(
            Row.at(
                noise,
                "bandwidths/" + h,
                Report.describe(work),
                peer.title,
                Target.atLeast(400),
                () ->
                    Outcome.speedUp(ours.perPair(work), peers.time(peer, theirs).perPair())
                        .checked(peers.once(peer, shorter).difference(), peer.tolerance)));
      }
    }
    return new Section("Each bandwidth", rows);
  }

  Section grid(int threads) {
    String work =
        "58 settings, R = "
            + effort.realizations
            + (threads == 1 ? "" : ", time on " + threads + " threads × " + threads);
    double pairs =
        GridBenchmark.PAPER.grid().cells().stream()
            .mapToDouble(cell -> new Work(SWEEP, cell.length(), NOISY).pairs())
            .sum();
    DoubleSupplier own = () -> threads * ours.grid(threads) / pairs / effort.realizations;
    double allowed = TimeUnit.HOURS.toNanos(2) / pairs / Preset.PAPER.realizations();
    return new Section(
        "The paper's grid",
        List.of(
            new Row(
                "grid/hours",
                work,
                "0–80%",
                "Two core-hours for R = 1000",
                Target.atMost(1),
                () -> Outcome.growth(own.getAsDouble(), allowed)),
            new Row(
                "grid/peers",
                work,
                "0–80%",
                "SciPy, bincount and " + Peer.NUMPY_KERNEL.title,
                Target.atLeast(400),
                () -> Outcome.speedUp(own.getAsDouble(), gridPerPair()))));
  }

  /** The adaptive estimator, the choice of bandwidths and the data cost the peers nothing. */
  private double gridPerPair() {
    double nanos = 0;
    double pairs = 0;
    int bandwidths = Preset.PAPER.estimator("kernel").settings().size();
    for (int length : GridBenchmark.PAPER.grid().lengths()) {
      Work sweep = new Work(SWEEP, length, NOISY);
      Work histograms = new Work("equidistant bins=" + sweep.settings(), length, NOISY);
      double perPair =
          peers.time(Peer.SCIPY_KNN, sweep).perPair()
              + 2 * peers.time(Peer.NUMPY_BINCOUNT, histograms).perPair()
              + bandwidths
                  * peers.time(Peer.NUMPY_KERNEL, new Work(KERNEL, length, NOISY, 1)).perPair();
      nanos += perPair * sweep.pairs();
      pairs += sweep.pairs();
    }
    return nanos / pairs;
  }
}
