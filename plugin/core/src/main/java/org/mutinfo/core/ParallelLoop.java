package org.mutinfo.core;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.MemoryBudget.Claim;

/**
 * A loop that the calling thread works through, joined by the run's idle threads. Loops nest, so
 * the same threads serve many short series or the lags of one long one. Unlike a fork-join pool, a
 * waiting thread starts no other work, so each thread's claim on the {@link MemoryBudget} bounds
 * its memory.
 */
final class ParallelLoop {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "mutinfo");
            thread.setDaemon(true);
            return thread;
          });

  /** Kept by thread, since a turn may start its loops from any run that it can see. */
  private static final ThreadLocal<@Nullable Claim> ENCLOSING = new ThreadLocal<>();

  private final Crew crew;
  private final int count;
  private final long bytesPerTurn;
  private final IntConsumer body;
  private final @Nullable Claim outer = ENCLOSING.get();
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private final AtomicInteger working = new AtomicInteger(1);
  private int failedAt = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  ParallelLoop(Crew crew, int count, long bytesPerTurn, IntConsumer body) {
    this.crew = crew;
    this.count = count;
    this.bytesPerTurn = bytesPerTurn;
    this.body = body;
  }

  /** Runs every index, once there is memory for one, and throws the lowest index's failure. */
  void run(Runnable checkCancelled) {
    Claim own =
        count > 0 && crew.memory.counts(bytesPerTurn)
            ? crew.memory.claim(outer, bytesPerTurn, checkCancelled)
            : null;
    within(
        own,
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            recruit(Math.min(crew.size, count - i));
            attempt(i);
          }
        });
    if (working.decrementAndGet() > 0) {
      // The waiting caller lends its place, and the last thread to finish hands one back.
      crew.leave();
      finished.acquireUninterruptibly();
    }
    rethrow();
  }

  private void recruit(int wanted) {
    while (working.get() < wanted && next.get() < count && crew.tryJoin()) {
      boolean counts = crew.memory.counts(bytesPerTurn);
      Claim claim = counts ? crew.memory.tryClaim(outer, bytesPerTurn) : null;
      if (counts && claim == null) {
        crew.leave();
        return;
      }
      working.incrementAndGet();
      try {
        POOL.execute(() -> assist(claim));
      } catch (OutOfMemoryError noMoreThreads) {
        // The system may allow fewer threads than the user asked for. The others do the work.
        within(claim, this::dismiss);
        return;
      }
    }
  }

  private void assist(@Nullable Claim claim) {
    try {
      within(
          claim,
          () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              attempt(i);
              if (crew.isCrowded()) {
                break;
              }
            }
          });
    } finally {
      dismiss();
    }
  }

  private void dismiss() {
    if (working.decrementAndGet() > 0) {
      crew.leave();
    } else {
      finished.release();
    }
  }

  /** Does a thread's share of the loop under its claim, if it needs one, and ends the claim. */
  private void within(@Nullable Claim claim, Runnable share) {
    Claim before = ENCLOSING.get();
    ENCLOSING.set(claim == null ? outer : claim);
    try {
      share.run();
    } finally {
      ENCLOSING.set(before);
      if (claim != null) {
        crew.memory.release(claim);
      }
    }
  }

  private void attempt(int index) {
    try {
      body.accept(index);
    } catch (RuntimeException | Error e) {
      next.set(count);
      synchronized (this) {
        if (index < failedAt) {
          failedAt = index;
          failure = e;
        }
      }
    }
  }

  private synchronized void rethrow() {
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }
}
