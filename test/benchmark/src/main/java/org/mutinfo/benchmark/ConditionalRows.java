package org.mutinfo.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Ksg;
import org.mutinfo.core.coupling.Question;
import org.mutinfo.core.coupling.TermColumns;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;

/**
 * The rows of conditional information. We and SciPy take turns, and each is timed by its processor
 * time, so that the ratio holds on a busy machine too.
 */
final class ConditionalRows {
  private static final Peer PEER = Peer.SCIPY_CONDITIONAL;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private final Supplier<Python> python;
  private final Effort effort;

  ConditionalRows(Supplier<Python> python, Effort effort) {
    this.python = python;
    this.effort = effort;
  }

  Section section() {
    List<Row> rows = new ArrayList<>();
    for (int length : new int[] {PeerRows.LENGTH, effort.longLength / 10}) {
      for (int conditions : new int[] {1, 3}) {
        Work work = new Work("knn k=4, conditions=" + conditions, length, PeerRows.NOISY, 1);
        rows.add(
            Row.at(
                work.noise(),
                "peers/conditional/" + length + "/" + conditions,
                Report.describe(work),
                PEER.title,
                Target.atLeast(conditions == 1 ? 6 : 12),
                () ->
                    measure(
                        new Work("knn conditions=" + conditions, length, work.noise(), 1),
                        conditions)));
      }
    }
    return new Section("Conditional information", rows);
  }

  private Outcome measure(Work work, int conditions) {
    List<double[]> series = work.rotation();
    // Longer than elsewhere, since on a busy machine the compiler waits for the processor too.
    long warm = CLOCK.getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(3L * effort.millis);
    for (int call = 0; CLOCK.getCurrentThreadCpuTime() < warm; call++) {
      estimate(series.get(call % series.size()), conditions);
    }
    double[] ours = new double[work.length() > PeerRows.LENGTH ? 3 : 7];
    double[] theirs = new double[ours.length];
    double difference = 0;
    for (int turn = 0; turn < ours.length; turn++) {
      Answer answer = python.get().run(PEER, work, 0);
      long start = CLOCK.getCurrentThreadCpuTime();
      double nats = estimate(series.get(0), conditions);
      ours[turn] = (CLOCK.getCurrentThreadCpuTime() - start) / work.pairs();
      theirs[turn] = answer.nanos() / work.pairs();
      difference = answer.differenceFrom(new double[] {nats});
    }
    return Outcome.speedUp(median(ours), median(theirs)).checked(difference, PEER.tolerance);
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  /** The partial auto-information with so many values in between, from the raw array. */
  private static double estimate(double[] series, int conditions) {
    Run run = new Run(1, Monitor.NONE);
    return new Ksg(4, Knn.Algorithm.FIRST, 0, Transform.NONE)
        .nats(
            new TermColumns(Map.of("x", series), Transform.NONE, 1, run),
            Question.partial("x", conditions + 1, List.of()),
            run);
  }
}
