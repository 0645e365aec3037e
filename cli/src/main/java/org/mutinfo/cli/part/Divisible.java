package org.mutinfo.cli.part;

import java.io.IOException;
import java.nio.file.Path;
import org.mutinfo.cli.file.AtomicFile;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;

/** A command that can be run in parts. It has a {@link PartOption}, and a flag {@code --out}. */
public interface Divisible extends Action {
  /** Does the work with its pieces from a ledger. Unless that is whole, it touches no file. */
  void execute(Ledger ledger, Terminal terminal, Run run) throws IOException;

  /** Refuses now an {@code --out} that the merge would refuse when all parts are done. */
  default void checkOut(Path out) throws IOException {
    AtomicFile.create(out).close();
  }
}
