package org.mutinfo.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times our code with JMH, in nanoseconds. A timing that several rows need is taken once. */
final class Stopwatch {
  static final String HEAP = "-Xmx2g";

  static final String MATRIX_HEAP = "-Xmx1g";

  /** A heap that still grows pays for each new page, which can triple a short timing. */
  private static final String[] SETTLED_HEAP = {"-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch"};

  private enum Plan {
    /** A warm-up, then the median of five iterations. */
    SHORT_CALLS,
    /** A warm-up, then the median of three longer ones. Each holds at least one call. */
    LONG_CALLS,
    /** A warm-up, then the sum of three iterations as long. */
    TURNS,
    /** One call in a JVM of its own, without warm-up. */
    ONCE
  }

  private final Effort effort;
  private final Map<List<Object>, Double> taken = new HashMap<>();

  Stopwatch(Effort effort) {
    this.effort = effort;
  }

  double perPair(Work work) {
    Plan plan = work.length() < effort.longLength ? Plan.SHORT_CALLS : Plan.LONG_CALLS;
    return estimate(plan, work, 1);
  }

  /** Two threads against one, on this many series at a time. */
  Outcome secondThread(Work work, int count) {
    Map<String, Object> parameters = new HashMap<>(parameters(work, 2));
    parameters.put("count", count);
    RunResult result = run(EstimateBenchmark.class.getName() + ".inTurns", Plan.TURNS, parameters);
    double pairs = total(result, "series") * work.pairs();
    return Outcome.speedUp(total(result, "shared") / pairs, total(result, "alone") / pairs);
  }

  /** The cost of a pair in a matrix of so many columns, against that of a pair alone. */
  Outcome matrix(int columns) {
    RunResult result =
        run(MatrixBenchmark.class.getName(), Plan.ONCE, Map.of("columns", columns), MATRIX_HEAP);
    return Outcome.growth(total(result, "inMatrix"), total(result, "alone"));
  }

  private static double total(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter)).getScore();
  }

  double perPairOnce(Work work, int threads) {
    return estimate(Plan.ONCE, work, threads);
  }

  double generation(String system, int length, double noise) {
    return time(
        GenerationBenchmark.class.getName(),
        Plan.SHORT_CALLS,
        Map.of("system", system, "length", length, "noise", noise));
  }

  double grid(int threads) {
    return time(
        GridBenchmark.class.getName(),
        Plan.ONCE,
        Map.of("realizations", effort.realizations, "threads", threads));
  }

  private double estimate(Plan plan, Work work, int threads) {
    return time(EstimateBenchmark.class.getName() + ".one", plan, parameters(work, threads))
        / work.pairs();
  }

  private static Map<String, Object> parameters(Work work, int threads) {
    return Map.of(
        "method",
        work.method(),
        "length",
        work.length(),
        "noise",
        work.noise(),
        "lastLag",
        work.lastLag(),
        "threads",
        threads);
  }

  private double time(String benchmark, Plan plan, Map<String, Object> parameters) {
    return taken.computeIfAbsent(
        List.of(benchmark, plan, parameters),
        key ->
            run(benchmark, plan, parameters).getPrimaryResult().getStatistics().getPercentile(50));
  }

  private RunResult run(String benchmark, Plan plan, Map<String, Object> parameters) {
    return run(benchmark, plan, parameters, plan == Plan.ONCE ? new String[] {HEAP} : SETTLED_HEAP);
  }

  private RunResult run(
      String benchmark, Plan plan, Map<String, Object> parameters, String... heap) {
    boolean once = plan == Plan.ONCE;
    boolean brief = plan == Plan.SHORT_CALLS;
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark))
            .mode(once ? Mode.SingleShotTime : Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(once ? 1 : effort.forks)
            .jvmArgs(heap)
            .warmupIterations(once ? 0 : 1)
            .warmupTime(TimeValue.milliseconds(effort.millis))
            .measurementIterations(once ? 1 : brief ? 5 : 3)
            .measurementTime(
                TimeValue.milliseconds(effort.millis / (brief ? 10 : plan == Plan.TURNS ? 1 : 3)))
            .timeout(TimeValue.hours(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(innermost(e).toString(), e);
    }
  }

  /** JMH carries the failure of a forked JVM as a suppressed exception of the cause. */
  private static Throwable innermost(Throwable failure) {
    if (failure.getSuppressed().length > 0) {
      return innermost(failure.getSuppressed()[0]);
    }
    Throwable cause = failure.getCause();
    return cause == null ? failure : innermost(cause);
  }
}
