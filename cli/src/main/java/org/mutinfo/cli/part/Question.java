package org.mutinfo.cli.part;

import java.util.List;
import java.util.Optional;
import org.mutinfo.core.NumberList;

/**
 * All that decides the pieces' numbers. Parts belong together if they agree in it.
 *
 * @param command its name
 * @param flags each as one word, in the order of their names
 * @param input the digest of the file's content
 * @param program see {@link Program#digest}
 */
public record Question(String command, List<String> flags, String input, String program) {
  /** What sets another apart, as the end of a sentence; its own is {@code there}. */
  Optional<String> difference(Question other, String otherWhere) {
    if (!command.equals(other.command)) {
      return Optional.of(
          "of another command ("
              + command
              + " there, but "
              + other.command
              + " "
              + otherWhere
              + ")");
    }
    if (!flags.equals(other.flags)) {
      return Optional.of(
          String.format(
              "with other flags (%s there, but %s %s)",
              without(flags, other.flags), without(other.flags, flags), otherWhere));
    }
    if (!input.equals(other.input)) {
      return Optional.of("of an input file with other content than " + otherWhere);
    }
    if (!program.equals(other.program)) {
      return Optional.of(
          String.format(
              "by another build of mutinfo than %s, whose arithmetic may differ ('submit' keeps that build beside the parts, to be run with java -jar %s)",
              otherWhere, Program.jarName(program)));
    }
    return Optional.empty();
  }

  private static String without(List<String> flags, List<String> others) {
    List<String> own =
        flags.stream().filter(flag -> !others.contains(flag)).map(NumberList::quote).toList();
    return own.isEmpty() ? "none such" : String.join(" ", own);
  }
}
