package org.mutinfo.cli.part;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mutinfo.core.InputException;

/**
 * The text that opens a part's journal.
 *
 * @param share which part wrote it
 * @param question what it was asked
 * @param file where it found the input; empty for none
 */
record PartHeader(Share share, Question question, String file) {
  private static final String MAGIC = "mutinfo journal 1";
  private static final List<String> NAMES = List.of("part", "program", "command", "file", "sha256");
  private static final String FLAG = "flag";

  byte[] bytes() {
    StringBuilder text = new StringBuilder(MAGIC + "\n");
    List<String> values =
        new ArrayList<>(
            List.of(
                share.toString(), question.program(), question.command(), file, question.input()));
    values.addAll(question.flags());
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
      text.append(i < NAMES.size() ? NAMES.get(i) : FLAG).append(": ").append(value).append('\n');
    }
    return text.append('\n').toString().getBytes(UTF_8);
  }

  /** Nothing for the start of a header, as a part leaves it that has only just begun. */
  static Optional<PartHeader> parse(byte[] bytes, Path journal) {
    String text = new String(bytes, UTF_8);
    // A power cut can leave zeros in place of what was written last.
    String written = text.replace("\0", "");
    if (!text.endsWith("\n\n") && (MAGIC.startsWith(written) || written.startsWith(MAGIC))) {
      return Optional.empty();
    }
    String damaged = journal + " is damaged, or is no journal of a part. Take it away.";
    try {
      List<String> values =
          text.lines()
              .filter(line -> line.contains(": "))
              .map(line -> line.substring(line.indexOf(": ") + 2).translateEscapes())
              .toList();
      PartHeader header =
          new PartHeader(
              Share.parse(values.get(0)),
              new Question(
                  values.get(2),
                  values.subList(NAMES.size(), values.size()),
                  values.get(4),
                  values.get(1)),
              values.get(3));
      if (Arrays.equals(bytes, header.bytes())) {
        return Optional.of(header);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(damaged, e);
    }
    throw new InputException(damaged);
  }
}
