package org.mutinfo.core.part;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.mutinfo.core.Run;

/**
 * Some pieces of work, such as the pairs of one matrix. A piece's result and its warnings follow
 * from its index alone, whoever computes it, and whatever was computed before.
 *
 * @param <R> all that a piece adds to the whole
 */
public interface Pieces<R> {
  /** The memory that one piece needs on one thread; 0 if it claims its own. */
  default long bytesPerPiece() {
    return 0;
  }

  /** Computes a piece. Thread-safe. */
  R compute(int index, Run run);

  /** Stores a result, every bit of it. */
  void write(R result, DataOutput out) throws IOException;

  /** Reads what {@link #write} stored for this piece. */
  R read(int index, DataInput in) throws IOException;
}
