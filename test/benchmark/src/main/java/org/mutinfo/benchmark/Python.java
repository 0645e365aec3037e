package org.mutinfo.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mutinfo.core.InputException;

/** The process that runs peers.py. Between requests it sleeps. */
final class Python implements AutoCloseable {
  private final Process process;
  private final Writer requests;
  private final BufferedReader answers;
  private final String versions;

  Python(String interpreter) {
    try (InputStream script =
        Objects.requireNonNull(Python.class.getResourceAsStream("peers.py"))) {
      ProcessBuilder builder =
          new ProcessBuilder(interpreter, "-c", new String(script.readAllBytes(), UTF_8))
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      Map<String, String> environment = builder.environment();
      // These would hold OpenBLAS to an older processor's code, which is unfair to the peers.
      environment.remove("OPENBLAS_CORETYPE");
      environment.remove("OPENBLAS_L2_SIZE");
      for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
        environment.put(library + "_NUM_THREADS", "1");
      }
      process = builder.start();
      requests = process.outputWriter(UTF_8);
      answers = process.inputReader(UTF_8);
      versions = readLine();
    } catch (IOException e) {
      throw new InputException(
          "The peers need SciPy and scikit-learn in "
              + interpreter
              + " (on Debian: python3-scipy and python3-sklearn; or name another with --python). "
              + e.getMessage());
    }
  }

  String versions() {
    return versions;
  }

  /** Repeats the work, on its series in turn, until this many seconds have passed. */
  Answer run(Peer peer, Work work, double seconds) {
    return run(peer, work, work.rotation(), seconds);
  }

  /** The same on these series, which have the work's length. */
  Answer run(Peer peer, Work work, List<double[]> series, double seconds) {
    try {
      Path file = Files.createTempFile("mutinfo-benchmark", ".doubles");
      try {
        Files.write(file, bytes(series));
        requests.write(
            "%s %s %s %s %s %s\n"
                .formatted(
                    peer.word(), work.settings(), work.lastLag(), seconds, work.length(), file));
        requests.flush();
        double[] numbers =
            Arrays.stream(readLine().split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Answer(1e9 * numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(List<double[]> series) {
    ByteBuffer buffer = ByteBuffer.allocate(series.size() * series.get(0).length * Double.BYTES);
    series.stream().flatMapToDouble(Arrays::stream).forEach(buffer::putDouble);
    return buffer.array();
  }

  private String readLine() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("Python ended without an answer.");
    }
    return line;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
