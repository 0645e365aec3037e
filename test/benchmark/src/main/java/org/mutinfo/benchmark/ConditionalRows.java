package org.mutinfo.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Ksg;
import org.mutinfo.core.coupling.Question;
import org.mutinfo.core.coupling.TermColumns;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;

/** The rows of conditional information, in which we and SciPy take {@link Turns}. */
final class ConditionalRows {
  private static final Peer PEER = Peer.SCIPY_CONDITIONAL;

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
    double[] first = series.get(0);
    Turns.warmUp(effort, () -> series.forEach(each -> estimate(each, conditions)));
    Answer answer = python.get().run(PEER, work, 0);
    return Turns.speedUp(
            work.length() > PeerRows.LENGTH ? 3 : 7,
            () -> Turns.time(() -> estimate(first, conditions)) / work.pairs(),
            () -> python.get().run(PEER, work, 0).nanos() / work.pairs())
        .checked(answer.differenceFrom(new double[] {estimate(first, conditions)}), PEER.tolerance);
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
