package org.mutinfo.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/**
 * Two timings taken in turns and by processor time, so that their ratio holds on a busy machine.
 */
final class Turns {
  private Turns() {}

  /** The processor time of some work on this thread, in nanoseconds. */
  static double time(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
  }

  /** Longer than JMH's, since on a busy machine the compiler waits for the processor too. */
  static void warmUp(Effort effort, Runnable work) {
    for (double spent = 0; spent < TimeUnit.MILLISECONDS.toNanos(3L * effort.millis); ) {
      spent += time(work);
    }
  }

  /** The medians of so many turns. */
  static Outcome speedUp(int turns, DoubleSupplier ours, DoubleSupplier theirs) {
    double[] own = new double[turns];
    double[] other = new double[turns];
    for (int turn = 0; turn < turns; turn++) {
      other[turn] = theirs.getAsDouble();
      own[turn] = ours.getAsDouble();
    }
    return Outcome.speedUp(median(own), median(other));
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
