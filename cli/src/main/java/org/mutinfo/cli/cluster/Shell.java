package org.mutinfo.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** Words as a POSIX shell reads them, and what it makes of a script. */
final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)|(\\s+)|(.)");

  private Shell() {}

  /**
   * How a script ended.
   *
   * @param exit its status
   * @param output all that it wrote, errors included
   */
  record Outcome(int exit, String output) {}

  /** One word, whatever it holds. */
  static String quoted(Object word) {
    String text = word.toString();
    return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  static String quotedAll(List<String> words) {
    return words.stream().map(Shell::quoted).collect(Collectors.joining(" "));
  }

  /** Splits at blanks outside quotes. Nothing else is special, so nothing is expanded. */
  static List<String> split(String flag, String text) {
    List<String> words = new ArrayList<>();
    boolean inWord = false;
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      if (piece.group(5) != null) {
        throw new InputException(
            flag + ": a quote is not closed in " + NumberList.quote(text) + ".");
      }
      if (piece.group(4) == null) {
        String more =
            piece.group(3) == null
                ? piece.group().substring(1, piece.group().length() - 1)
                : piece.group();
        words.add(inWord ? words.remove(words.size() - 1) + more : more);
      }
      inWord = piece.group(4) == null;
    }
    return words;
  }

  static Outcome run(String script) throws IOException {
    Process process = new ProcessBuilder("/bin/sh", "-c", script).redirectErrorStream(true).start();
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), UTF_8);
      return new Outcome(process.onExit().join().exitValue(), text.strip());
    }
  }
}
