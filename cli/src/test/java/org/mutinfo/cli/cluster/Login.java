package org.mutinfo.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.cli.Call;
import org.mutinfo.cli.Main;

/**
 * A user on a login node, who calls mutinfo in a process of its own.
 *
 * @param home the working folder
 * @param prefix the words that every command begins with
 */
record Login(Path home, List<String> prefix) {
  static final String TABLE = "my \"best\" $data.csv";

  /** A folder whose name tries a script's quoting, with a table of coupled columns and a jar. */
  static Login in(Path temp, List<String> prefix, int columns, int rows) throws IOException {
    Path home = Files.createDirectory(temp.resolve("it's 100%j at 12:30"));
    StringBuilder text = new StringBuilder("left arm,it's,$x `y`");
    IntStream.range(3, columns).forEach(c -> text.append(",c").append(c));
    Random random = new Random(1);
    double[] row = new double[columns];
    for (int t = 0; t < rows; t++) {
      for (int c = columns - 1; c >= 0; c--) {
        row[c] = 0.4 * row[c] + (c % 2 == 1 ? 0.7 * row[c - 1] : 0) + random.nextGaussian();
      }
      String cells = Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(","));
      text.append('\n').append(t == 9 ? cells.substring(cells.indexOf(',')) : cells);
    }
    Files.writeString(home.resolve(TABLE), text);
    return new Login(home, prefix);
  }

  Call run(String... words) throws IOException {
    Path err = Files.createTempFile(home.getParent(), "err", "");
    Process process =
        new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of(words)).toList())
            .directory(home.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Call(process.onExit().join().exitValue(), out, Files.readString(err));
  }

  /** From a jar that is gone afterwards, as the launcher's is once the sources have changed. */
  Call mutinfo(List<String> first, List<String> rest) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = home.resolveSibling("launcher.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> start = List.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString());
    try {
      return run(Stream.of(start, first, rest).flatMap(List::stream).toArray(String[]::new));
    } finally {
      Files.delete(jar);
    }
  }

  Call submit(List<String> command, String out, String... flags) throws IOException {
    return mutinfo(
        Stream.concat(Stream.of("submit"), Stream.of(flags)).toList(),
        Stream.concat(command.stream(), Stream.of("--out", out)).toList());
  }

  /** The same command as one run. */
  Call whole(List<String> command, String... flags) {
    return Call.run(
        Stream.of(command, List.of(flags), List.of("--quiet"))
            .flatMap(List::stream)
            .map(word -> word.equals(TABLE) ? home.resolve(word).toString() : word)
            .toArray(String[]::new));
  }

  String read(String file) throws IOException {
    return Files.readString(home.resolve(file));
  }

  /** The warnings in a log. */
  String warnings(String log) throws IOException {
    return read(log)
        .lines()
        .filter(line -> line.contains("warning"))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
