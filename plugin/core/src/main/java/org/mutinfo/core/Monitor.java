package org.mutinfo.core;

/** The host's view of a run. Any of the run's threads may call it. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Whether the user has asked to stop. Called often, so it must be cheap. */
  default boolean isCancelled() {
    return false;
  }

  /** Receives the share of the work that is done. It rises from 0 to 1, one call at a time. */
  default void progress(double fraction) {}

  /**
   * How many threads all runs together may add, at this moment, to those that started them. Called
   * often, so it must be cheap.
   */
  default int spareThreads() {
    return Integer.MAX_VALUE;
  }
}
