package org.mutinfo.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mutinfo.core.InputException;
import org.mutinfo.core.study.Revisions;

/**
 * The text that opens a checkpoint: the format's version, the plan's fields, from format 2 on the
 * revisions, and an empty line.
 *
 * @param format 1 or 2
 * @param plan the study
 * @param revisions those of every trial that names none of its own
 */
record Header(int format, Plan plan, Revisions revisions) {
  private static final int FORMAT = 2;
  private static final String MAGIC = "mutinfo checkpoint ";
  private static final String REVISIONS = "revisions";

  Header {
    revisions = revisions.listing(plan.arithmetic(plan.grid().cells()));
  }

  /** The header of a new checkpoint. */
  static Header of(Plan plan, Revisions revisions) {
    return new Header(FORMAT, plan, revisions);
  }

  byte[] bytes() {
    String rest = format == 1 ? "\n" : REVISIONS + ": " + revisions + "\n\n";
    return (opening(format, plan) + rest).getBytes(UTF_8);
  }

  private static String opening(int format, Plan plan) {
    StringBuilder text = new StringBuilder(MAGIC + format + "\n");
    plan.fields().forEach((name, value) -> text.append(name + ": " + value + "\n"));
    return text.toString();
  }

  /** Whether these bytes are the start of a header of this plan, left by a run that was killed. */
  static boolean isTorn(byte[] found, Plan plan) {
    String text = new String(found, UTF_8);
    String opening = opening(FORMAT, plan) + REVISIONS;
    return opening(1, plan).startsWith(text)
        || opening.startsWith(text)
        || (text.startsWith(opening) && text.substring(opening.length()).matches("[ -~]*\n?"));
  }

  static Header parse(byte[] bytes, Path file) {
    String text = new String(bytes, UTF_8);
    String damaged = file + " is damaged, or is no checkpoint of a study.";
    Matcher first = Pattern.compile(MAGIC + "([1-9]\\d{0,8})\n").matcher(text);
    if (!first.lookingAt()) {
      throw new InputException(damaged);
    }
    int format = Integer.parseInt(first.group(1));
    if (format > FORMAT) {
      throw new InputException(
          file + " was written by a later version of mutinfo, in a format that this one lacks.");
    }
    Map<String, String> fields = new HashMap<>();
    text.lines()
        .map(line -> line.split(": ", 2))
        .filter(words -> words.length == 2)
        .forEach(words -> fields.put(words[0], words[1]));
    Header header;
    try {
      Revisions revisions =
          format == 1 ? Revisions.FIRST : Revisions.parse(fields.getOrDefault(REVISIONS, ""));
      header = new Header(format, Plan.parse(fields), revisions);
    } catch (InputException e) {
      throw new InputException(damaged + " " + e.getMessage(), e);
    }
    if (!Arrays.equals(bytes, header.bytes())) {
      throw new InputException(damaged);
    }
    return header;
  }
}
