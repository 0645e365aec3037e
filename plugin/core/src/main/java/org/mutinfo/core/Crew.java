package org.mutinfo.core;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that one run may add to its caller's, and the memory that they work in. */
final class Crew {
  /** The added threads of all runs, less the callers that only wait for them. */
  private static final AtomicInteger ADDED = new AtomicInteger();

  final int size;
  final MemoryBudget memory;
  private final Semaphore idle;
  private final Monitor host;

  Crew(int size, MemoryBudget memory, Monitor host) {
    this.size = size;
    this.memory = memory;
    this.idle = new Semaphore(size - 1);
    this.host = host;
  }

  /** Takes a place for one more thread, if both the run and the host have one. */
  boolean tryJoin() {
    if (!idle.tryAcquire()) {
      return false;
    }
    if (ADDED.incrementAndGet() > host.spareThreads()) {
      leave();
      return false;
    }
    return true;
  }

  void leave() {
    ADDED.decrementAndGet();
    idle.release();
  }

  /** Whether the host has meanwhile started other work, and needs threads back. */
  boolean isCrowded() {
    return ADDED.get() > host.spareThreads();
  }
}
