package org.mutinfo.core;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The working memory that all loops in this JVM share, whichever run they belong to.
 *
 * <p>Each thread in a loop holds a claim for one turn's memory, and the claims of nested loops lie
 * below it. A claim that does not fit waits, unless it is the oldest under the oldest, all the way
 * up. That chain always goes on, so no nesting can deadlock, and it is what a single thread would
 * be doing, so it alone may exceed the budget.
 */
final class MemoryBudget {
  /** The rest of the heap is for the tables, the host and the garbage collector. */
  static final MemoryBudget HEAP = new MemoryBudget(Runtime.getRuntime().maxMemory() / 3);

  /** Turns below this share of the budget are not counted, so small work never waits. */
  private static final int NEGLIGIBLE = 512;

  private static final int MILLIS_BETWEEN_CHECKS = 50;

  private final long size;
  private final List<Claim> oldestFirst = new ArrayList<>();
  private long used;

  /** One thread's memory in one loop. */
  static final class Claim {
    private final @Nullable Claim outer;
    private long bytes;
    private long charged;
    private boolean granted;

    private Claim(@Nullable Claim outer, long bytes) {
      this.outer = outer;
      this.bytes = bytes;
    }
  }

  MemoryBudget(long size) {
    this.size = size;
  }

  /** Whether a turn of this size needs a claim. */
  boolean counts(long bytes) {
    return bytes > size / NEGLIGIBLE;
  }

  /** A claim for a further thread, or null if there is no room for one. */
  synchronized @Nullable Claim tryClaim(@Nullable Claim outer, long bytes) {
    Claim claim = new Claim(outer, bytes);
    oldestFirst.add(claim);
    if (!fits(claim)) {
      oldestFirst.remove(claim);
      return null;
    }
    grant(claim);
    return claim;
  }

  /** A claim for the thread that starts a loop. While it waits, the check may throw to end it. */
  Claim claim(@Nullable Claim outer, long bytes, Runnable checkCancelled) {
    Claim claim = new Claim(outer, bytes);
    synchronized (this) {
      oldestFirst.add(claim);
    }
    try {
      while (!awaitRoom(claim)) {
        checkCancelled.run();
        if (keepsOthersFromALock()) {
          grant(claim);
          break;
        }
      }
      return claim;
    } catch (RuntimeException | Error e) {
      release(claim);
      throw e;
    }
  }

  synchronized void release(Claim claim) {
    oldestFirst.remove(claim);
    used -= claim.charged;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops, and checks for cancellation unlocked.
  private synchronized boolean awaitRoom(Claim claim) {
    if (fits(claim) || leads(claim)) {
      grant(claim);
      return true;
    }
    try {
      wait(MILLIS_BETWEEN_CHECKS);
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    }
  }

  private synchronized void grant(Claim claim) {
    long covered = covered(claim);
    claim.charged = Math.max(0, claim.bytes - covered);
    claim.bytes = covered + claim.charged;
    claim.granted = true;
    used += claim.charged;
  }

  private boolean fits(Claim claim) {
    long more = claim.bytes - covered(claim);
    return more <= 0 || (more <= size - used && elders(claim).allMatch(elder -> elder.granted));
  }

  /** A turn's memory includes that of one thread in the loops within it. */
  private long covered(Claim claim) {
    return claim.outer != null && elders(claim).findAny().isEmpty() ? claim.outer.bytes : 0;
  }

  private boolean leads(Claim claim) {
    return elders(claim).findAny().isEmpty() && (claim.outer == null || leads(claim.outer));
  }

  private Stream<Claim> elders(Claim claim) {
    return oldestFirst.stream().takeWhile(c -> c != claim).filter(c -> c.outer == claim.outer);
  }

  /** A loop may start under a lock, such as a shared column's, that the leading chain needs. */
  private static boolean keepsOthersFromALock() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long self = Thread.currentThread().getId();
    return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
        .anyMatch(other -> other != null && other.getLockOwnerId() == self);
  }
}
