package org.mutinfo.core.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.mutinfo.core.Run;

/**
 * Where a computation gets its pieces from. One run, a part and the merge of parts all go through
 * the same code, and differ only in their ledger: the first computes every piece, the second stores
 * its share, and the third reads them back.
 */
public interface Ledger {
  /** Computes every piece, and stores none. */
  Ledger NONE =
      new Ledger() {
        @Override
        public boolean isWhole() {
          return true;
        }

        @Override
        public <R> List<R> collect(long first, int count, Supplier<Pieces<R>> prepare, Run run) {
          Pieces<R> pieces = prepare.get();
          List<R> results = new ArrayList<>(Collections.nCopies(count, null));
          run.forEach(
              count, pieces.bytesPerPiece(), (i, turn) -> results.set(i, pieces.compute(i, turn)));
          return results;
        }
      };

  /** Whether it hands out results, so that this run holds them all and writes the output. */
  boolean isWhole();

  /**
   * The results of some pieces in order, or none unless it {@link #isWhole}. Thread-safe.
   *
   * @param first the number of the piece with index 0. A computation numbers its pieces from 0,
   *     without a gap
   * @param prepare is not called if none of these pieces is of concern here
   * @param run takes the warnings of the results that are handed out
   */
  <R> List<R> collect(long first, int count, Supplier<Pieces<R>> prepare, Run run);
}
