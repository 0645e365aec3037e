package org.mutinfo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.mutinfo.cli.terminal.Streams;

/** One call of the command line, inside the test's JVM. */
public record Call(int exit, String out, String err) {
  /** Calls it with nothing on standard input. */
  public static Call run(String... args) {
    return piped(new byte[0], args);
  }

  /** Calls it with this text on standard input, and the command's words split at blanks. */
  public static Call piped(String input, String command) {
    return piped(input.getBytes(UTF_8), command.split(" +"));
  }

  /** Calls it with these bytes on standard input. */
  public static Call piped(byte[] input, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    return new Call(Main.run(streams, args), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output, of a call that must have succeeded. */
  public String table() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** Pipes the output into another command. */
  public Call then(String command) {
    return piped(table(), command);
  }

  /** A column of the output. */
  public List<String> column(String name) {
    return CsvReader.builder().ofNamedCsvRecord(table()).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  /** A numeric column of the output, with NaN for an empty cell. */
  public double[] numbers(String name) {
    return column(name).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** Asserts exit code 2, no output, and one line that holds these texts. */
  public void assertRefused(String... texts) {
    assertThat(exit).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("mutinfo: ").contains(texts).hasLineCount(1);
  }
}
