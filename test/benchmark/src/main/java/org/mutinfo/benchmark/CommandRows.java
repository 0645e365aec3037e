package org.mutinfo.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.Field;
import org.mutinfo.cli.file.FileFormat;
import org.mutinfo.cli.file.StoredTable;
import org.mutinfo.core.Run;

/**
 * The rows of the command line: reading a long file, and a short run from start to end. We and
 * NumPy take turns, and processor time is that of a whole process, with its compilers and its
 * collector.
 */
final class CommandRows {
  private static final int TURNS = 5;
  private static final int SHORT_LENGTH = 10_000;
  private static final double SHORT_SECONDS = 0.5;
  private static final int WALL = 0;
  private static final int PROCESSOR = 1;
  private static final List<Field> FIELDS =
      List.of(
          new Field(0, "system", Field.Role.TEXT),
          new Field(1, "length", Field.Role.TEXT),
          new Field(2, "realization", Field.Role.TEXT),
          new Field(3, "t", Field.Role.TIME),
          new Field(4, "x", Field.Role.NUMBER));

  private final String launcher =
      Path.of(System.getProperty("mutinfo.root", "."), "mutinfo").toString();
  private final String interpreter;
  private final int length;

  @FunctionalInterface
  private interface Measurement {
    Outcome of(String csv) throws IOException;
  }

  CommandRows(String interpreter, Effort effort) {
    this.interpreter = interpreter;
    length = 3 * effort.longLength;
  }

  Section section() {
    return new Section(
        "The command line, with times for the whole file",
        List.of(
            Row.at(
                0,
                "command/reader",
                "The reader in a running JVM, " + Report.length(length),
                "NumPy's loadtxt in a running Python",
                Target.atLeast(1),
                () -> onFile(length, this::reader)),
            Row.at(
                0,
                "command/long",
                "./mutinfo estimate, equidistant, " + Report.length(length),
                "A Python that starts and runs loadtxt",
                Target.atLeast(1),
                () -> onFile(length, this::longRun)),
            Row.at(
                0,
                "command/start",
                "./mutinfo estimate, wall time, " + Report.length(SHORT_LENGTH),
                "The time allowed",
                Target.atMost(1),
                () -> onFile(SHORT_LENGTH, this::shortRun))));
  }

  /** Generating the file also has the launcher build, which is then not timed. */
  private Outcome onFile(int rows, Measurement measurement) {
    try {
      Path csv = Files.createTempFile("mutinfo-benchmark", ".csv");
      try {
        python("time", launcher, "generate", "--system=henon", "--length=" + rows, "--out=" + csv);
        return measurement.of(csv.toString());
      } finally {
        Files.delete(csv);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome reader(String csv) throws IOException {
    DoubleBuffer numbers = DoubleBuffer.allocate(2 * length);
    double[] ours = new double[TURNS];
    double[] theirs = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      theirs[turn] = python("load", csv)[0];
      long start = processorNanos();
      try (DataFile file = DataFile.open(Path.of(csv), FileFormat.AUTOMATIC, List.of(), new Run());
          StoredTable table = file.read(FIELDS, true)) {
        numbers.clear();
        table.scan(row -> numbers.put(row.number(3)).put(row.number(4)));
      }
      ours[turn] = (double) (processorNanos() - start);
    }
    boolean same = numbers.flip().equals(loaded(csv));
    return Outcome.speedUp(Turns.median(ours), Turns.median(theirs))
        .checked(same ? 0 : Double.NaN, 0);
  }

  private DoubleBuffer loaded(String csv) throws IOException {
    Path doubles = Files.createTempFile("mutinfo-benchmark", ".doubles");
    try {
      python("load", csv, doubles.toString());
      return ByteBuffer.wrap(Files.readAllBytes(doubles)).asDoubleBuffer();
    } finally {
      Files.delete(doubles);
    }
  }

  private Outcome longRun(String csv) throws IOException {
    double[] ours = new double[TURNS];
    double[] theirs = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      theirs[turn] = python("time", interpreter, "-c", script(), "load", csv)[PROCESSOR];
      ours[turn] =
          python("time", launcher, "estimate", csv, "--estimator=equidistant", "--quiet")[
              PROCESSOR];
    }
    return Outcome.speedUp(Turns.median(ours), Turns.median(theirs));
  }

  private Outcome shortRun(String csv) throws IOException {
    double[] times = new double[3 * TURNS];
    for (int turn = 0; turn < times.length; turn++) {
      times[turn] = python("time", launcher, "estimate", csv)[WALL];
    }
    return Outcome.growth(Turns.median(times), 1e9 * SHORT_SECONDS);
  }

  /** Runs reading.py, and returns the times that it prints, in nanoseconds. */
  private double[] python(String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(interpreter, "-c", script()), Stream.of(arguments)).toList();
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    // Or its idle threads would add to NumPy's time.
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("reading.py " + arguments[0] + " failed.");
    }
    return Arrays.stream(answer.split(" ")).mapToDouble(s -> 1e9 * Double.parseDouble(s)).toArray();
  }

  private static String script() throws IOException {
    try (InputStream script =
        Objects.requireNonNull(CommandRows.class.getResourceAsStream("reading.py"))) {
      return new String(script.readAllBytes(), UTF_8);
    }
  }

  private static long processorNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
