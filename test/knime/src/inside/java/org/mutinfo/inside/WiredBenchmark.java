package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.mutinfo.core.result.Summary;
import org.mutinfo.hosted.shared.Cells;

/**
 * The wired nodes' time for the k-NN sweep over the core's, in one JVM and on all cores. The three
 * take turns, so that a change in the machine's load falls on all of them.
 */
class WiredBenchmark {
  private static final List<Integer> SWEEP = List.of(2, 4, 8, 16, 32, 64);
  private static final int REALIZATIONS = Integer.getInteger("knime.realizations", 200);
  private static final int ROUNDS = Integer.getInteger("knime.rounds", 3);
  private static final List<String> LAYOUTS = List.of("VECTOR", "LONG");

  /** Seconds on the clock, and of processor time, which other programs disturb less. */
  private record Time(double clock, double processor) {
    static Time now() {
      return new Time(
          System.nanoTime() / 1e9,
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9);
    }

    Time elapsed() {
      Time now = now();
      return new Time(now.clock - clock, now.processor - processor);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.1f s (processor %.1f s)", clock, processor);
    }
  }

  @Test
  void wiredNodesAgainstTheCore(TestReporter report) throws Exception {
    round(new Ensemble(20, SWEEP));
    List<Map<String, Time>> rounds = new ArrayList<>();
    for (int i = 1; i <= ROUNDS; i++) {
      rounds.add(round(new Ensemble(REALIZATIONS, SWEEP)));
      report.publishEntry(
          "round " + i + ", " + REALIZATIONS + " realizations", rounds.get(i - 1).toString());
    }
    for (String layout : LAYOUTS) {
      report.publishEntry(
          layout + " over core, median",
          String.format(
              Locale.ROOT,
              "%.2f (processor %.2f)",
              ratio(rounds, layout, Time::clock),
              ratio(rounds, layout, Time::processor)));
    }
  }

  private static Map<String, Time> round(Ensemble job) throws Exception {
    Map<String, Time> times = new LinkedHashMap<>();
    Time start = Time.now();
    Cells expected = job.inCore();
    times.put("core", start.elapsed());
    for (String layout : LAYOUTS) {
      try (Flow flow = Flow.create()) {
        FlowNode summary = job.wire(flow, layout).get(3);
        start = Time.now();
        summary.execute();
        times.put(layout, start.elapsed());
        assertThat(summary.cells()).isEqualTo(expected);
      }
    }
    return times;
  }

  private static double ratio(
      List<Map<String, Time>> rounds, String layout, ToDoubleFunction<Time> kind) {
    double[] ratios =
        rounds.stream()
            .mapToDouble(
                times ->
                    kind.applyAsDouble(times.get(layout)) / kind.applyAsDouble(times.get("core")))
            .toArray();
    return Summary.of(ratios).median();
  }
}
