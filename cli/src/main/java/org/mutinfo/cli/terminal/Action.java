package org.mutinfo.cli.terminal;

import java.io.IOException;
import org.mutinfo.core.Run;

/** What a command does. It refuses by throwing an {@link org.mutinfo.core.InputException}. */
@FunctionalInterface
public interface Action {
  /** Does the work. */
  void execute(Terminal terminal, Run run) throws IOException;
}
