package org.mutinfo.cli.cluster;

import org.mutinfo.cli.command.MatrixCommand;
import org.mutinfo.cli.command.TransferCommand;
import org.mutinfo.cli.part.Divisible;
import org.mutinfo.cli.study.StudyCommand;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** The commands that can be run in parts. */
final class Divisibles {
  private Divisibles() {}

  static Class<? extends Divisible> named(String name) {
    return switch (name) {
      case "study" -> StudyCommand.class;
      case "matrix" -> MatrixCommand.class;
      case "transfer" -> TransferCommand.class;
      default ->
          throw new InputException(
              "Only study, matrix and transfer can be run in parts, not "
                  + NumberList.quote(name)
                  + ".");
    };
  }
}
