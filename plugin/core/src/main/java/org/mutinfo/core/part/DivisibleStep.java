package org.mutinfo.core.part;

import org.mutinfo.core.Run;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/** A step whose work lies in {@link Pieces}. */
public interface DivisibleStep extends Step {
  /** Writes the rows, if the ledger is whole. */
  void run(Table input, Sink out, Ledger ledger, Run run);

  @Override
  default void run(Table input, Sink out, Run run) {
    run(input, out, Ledger.NONE, run);
  }

  /** The same step with its pieces from this ledger. */
  default Step through(Ledger ledger) {
    return new Step() {
      @Override
      public Schema schema(Schema input) {
        return DivisibleStep.this.schema(input);
      }

      @Override
      public void run(Table input, Sink out, Run run) {
        DivisibleStep.this.run(input, out, ledger, run);
      }
    };
  }
}
