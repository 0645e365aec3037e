package org.mutinfo.core.pipeline;

/** A host's column type that knows, before any row is seen, whether the column holds dates. */
@FunctionalInterface
public interface TimeHint {
  /** Whether the cells are dates or times of day. */
  boolean holdsDates();
}
