package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The turns here allocate nothing: they only count what they say they need. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MemoryBudgetTest {
  private static final int BUDGET = 1000;

  private final MemoryBudget budget = new MemoryBudget(BUDGET);
  private final AtomicLong held = new AtomicLong();
  private final AtomicLong peak = new AtomicLong();
  private final AtomicInteger leaves = new AtomicInteger();

  private Run run(int threads) {
    return new Run(threads, budget, Monitor.NONE);
  }

  /** Loops of three turns, nested. Each level's bytes include those of the levels within it. */
  private void nest(Run run, List<Integer> bytes) {
    if (bytes.isEmpty()) {
      leaves.incrementAndGet();
      LockSupport.parkNanos(200_000);
      return;
    }
    int inner = bytes.stream().skip(1).mapToInt(b -> b).max().orElse(0);
    int own = Math.max(0, bytes.get(0) - inner);
    run.forEach(
        3,
        bytes.get(0),
        (i, turn) -> {
          peak.accumulateAndGet(held.addAndGet(own), Math::max);
          nest(turn, bytes.subList(1, bytes.size()));
          held.addAndGet(-own);
        });
  }

  private static CompletableFuture<Void> branch(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  private void inBranches(int branches, List<Integer> bytes) {
    peak.set(0);
    leaves.set(0);
    Stream.generate(() -> branch(() -> nest(run(64), bytes)))
        .limit(branches)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(leaves.get()).isEqualTo(branches * (int) Math.pow(3, bytes.size()));
  }

  @Test
  void nestedLoopsAndParallelRunsShareOneBudget() {
    inBranches(6, List.of(300, 200, 100));
    assertThat(peak.get()).isBetween(300L, (long) BUDGET);
    inBranches(6, List.of(0, 400, 0, 300));
    assertThat(peak.get()).isBetween(400L, (long) BUDGET);
  }

  @Test
  void workLargerThanTheBudgetTakesWhatOneThreadWould() {
    inBranches(4, List.of(2500, 0, 2000));
    assertThat(peak.get()).isEqualTo(2500);
  }

  @Test
  void anyNestingEndsWithinTheBudgetPlusOneThreadsNeed() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      List<Integer> bytes = random.ints(3, -300, 1300).mapToObj(b -> b < 10 ? 0 : b).toList();
      inBranches(3, bytes);
      assertThat(peak.get()).as("%s", bytes).isLessThanOrEqualTo(BUDGET + Collections.max(bytes));
    }
  }

  @Test
  void turnsThatFitRunSideBySideAlsoAfterAFailure() {
    assertThatThrownBy(() -> run(3).forEach(9, 300, (i, turn) -> Limits.within("Turn", i, 0, 4)))
        .isInstanceOf(InputException.class);
    Phaser all = new Phaser(3);
    run(3).forEach(3, 300, (i, turn) -> turn.withMemory(300, in -> all.arriveAndAwaitAdvance()));
    assertThat(all.getPhase()).isEqualTo(1);
  }

  @Test
  void aRunThatWaitsForMemoryCanBeCancelledAndSmallWorkDoesNotWait() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    run(1)
        .withMemory(
            BUDGET,
            full -> {
              branch(() -> nest(run(1), List.of(1))).join();
              assertThatThrownBy(
                      branch(() -> nest(new Run(1, budget, cancelled), List.of(500)))::join)
                  .hasCauseInstanceOf(CancellationException.class);
            });
    assertThat(leaves.get()).isEqualTo(3);
  }

  @Test
  void aLoopUnderALockDoesNotWaitForThoseWhoNeedTheLock() {
    Object column = new Object();
    CompletableFuture<Void> locked = new CompletableFuture<>();
    Runnable prepare =
        () -> {
          synchronized (column) {
            locked.complete(null);
            nest(run(1), List.of(500));
          }
        };
    run(1)
        .withMemory(
            BUDGET,
            full -> {
              branch(prepare);
              locked.join();
              synchronized (column) {
                assertThat(leaves.get()).isEqualTo(3);
              }
            });
  }

  @Test
  void parallelRunsKeepToTheHostsSpareThreads() {
    Monitor host =
        new Monitor() {
          @Override
          public int spareThreads() {
            return 2;
          }
        };
    Stream.generate(() -> branch(() -> nest(new Run(64, budget, host), List.of(0, 0, 0, 1))))
        .limit(3)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(peak.get()).isLessThanOrEqualTo(3 + 2);
  }
}
