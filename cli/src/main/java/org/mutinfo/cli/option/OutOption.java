package org.mutinfo.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.AtomicFile;
import org.mutinfo.cli.file.Spool;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import picocli.CommandLine.Option;

/** The flag {@code --out}: where the one table goes, whole or not at all. */
public final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 890,
      description =
          "Write the table here instead of to standard output. The file is replaced only when the"
              + " table is complete.")
  private @Nullable Path out;

  /** Computes a table and writes it as CSV. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream csv) throws IOException;
  }

  /** Writes the table, but never over one of the files that it is made from. */
  public void write(Terminal terminal, List<Path> inputs, Content content) throws IOException {
    write(out, terminal, inputs, content);
  }

  /** The same for a command with an {@code --out} of its own. Null is standard output. */
  public static void write(
      @Nullable Path out, Terminal terminal, List<Path> inputs, Content content)
      throws IOException {
    OptionalInt stream = out == null ? OptionalInt.empty() : Descriptor.of(out);
    if (out == null || out.toString().equals("-") || stream.orElse(0) == Descriptor.OUT) {
      writeWhenComplete(() -> terminal.streams().out(), content);
      return;
    }
    if (stream.orElse(0) == Descriptor.ERR) {
      writeWhenComplete(() -> terminal.streams().err(), content);
      return;
    }
    if (stream.isPresent() && !Descriptor.isForWriting(stream.getAsInt())) {
      throw new InputException("Cannot write " + out + ": that stream is not open for writing.");
    }
    if (stream.isPresent()
        || (Files.exists(out) && !Files.isRegularFile(out) && !Files.isDirectory(out))) {
      // An open stream, a pipe or a device cannot be replaced.
      try (OutputStream device = Files.newOutputStream(out, StandardOpenOption.APPEND)) {
        writeWhenComplete(() -> device, content);
      }
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(out) && Files.exists(input) && Files.isSameFile(input, out)) {
        throw new InputException("--out " + out + " would replace the input. Choose another file.");
      }
    }
    AtomicFile.write(out, content::writeTo);
  }

  private static void writeWhenComplete(Supplier<OutputStream> target, Content content)
      throws IOException {
    try (Spool table = new Spool()) {
      content.writeTo(table);
      OutputStream stream = target.get();
      table.read().transferTo(stream);
      stream.flush();
    }
  }
}
