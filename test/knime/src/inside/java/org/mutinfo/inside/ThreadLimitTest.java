package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** KNIME's limit on threads, which org.knime.core.maxThreads and the preferences set. */
class ThreadLimitTest {
  private final ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;

  /** The times that the core's own threads have finished a share of work and gone to wait. */
  private static long sharesDone() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
        .filter(thread -> thread != null && thread.getThreadName().equals("mutinfo"))
        .mapToLong(thread -> 1 + thread.getWaitedCount())
        .sum();
  }

  private boolean addsThreads(int limit, int taken) throws Exception {
    int usual = pool.getMaxThreads();
    CompletableFuture<Void> end = new CompletableFuture<>();
    try (Flow flow = Flow.create()) {
      pool.setMaxThreads(limit);
      for (int other = 0; other < taken; other++) {
        pool.submit((Runnable) end::join);
      }
      long before = sharesDone();
      flow.add("estimate.Knn", flow.add("generate.HenonMap")).execute();
      // Threads that have been idle for long end, which can only lower the count.
      return sharesDone() > before;
    } finally {
      end.complete(null);
      pool.setMaxThreads(usual);
    }
  }

  @Test
  void nodesAddThreadsOnlyWithinTheLimit() throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "there is one core");
    assertThat(addsThreads(1, 0)).as("a limit of one").isFalse();
    assertThat(addsThreads(2, 1)).as("other work has the second thread").isFalse();
    assertThat(addsThreads(4, 1)).as("threads to spare").isTrue();
  }
}
