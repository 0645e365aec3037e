package org.mutinfo.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams of one call.
 *
 * @param in what the file name {@code -} reads
 * @param out takes results. Not a {@code PrintStream}, which would hide a full disk
 * @param err takes progress, warnings and refusals
 * @param interactive whether {@code err} is a terminal
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  private static final int FILE_TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  public static Streams ofProcess() {
    return new Streams(
        System.in,
        new StandardOutput(new FileOutputStream(FileDescriptor.out)),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        errorIsTerminal());
  }

  /** Writes text to standard output. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  /** Writes one line to standard error. Whatever it quotes cannot break it or steer a terminal. */
  public void tell(String message) {
    err.print("mutinfo: " + message.strip().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ") + "\n");
    err.flush();
  }

  /** Java has no console once standard output is redirected, which is when progress is wanted. */
  private static boolean errorIsTerminal() {
    try {
      return Files.getAttribute(Path.of("/dev/stderr"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE) == CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }
}
