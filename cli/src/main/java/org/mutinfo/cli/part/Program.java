package org.mutinfo.cli.part;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;

/**
 * Tells one build of mutinfo from another by its classes. A version number would not: the launcher
 * builds anew whenever the sources have changed, and parts may run for days.
 */
public final class Program {
  private static final int DIGITS = 12;

  private static @Nullable String digest;

  private Program() {}

  /** The same for two builds of the same sources by the same compiler. */
  public static synchronized String digest() throws IOException {
    if (digest == null) {
      SortedMap<String, Long> sums = new TreeMap<>();
      for (Path place :
          Stream.of(Run.class, Program.class).map(Program::place).distinct().toList()) {
        add(place, sums);
      }
      sums.keySet().removeIf(name -> !name.endsWith(".class"));
      digest =
          HexFormat.of()
              .formatHex(Input.sha256().digest(sums.toString().getBytes(UTF_8)))
              .substring(0, DIGITS);
    }
    return digest;
  }

  /** The name under which a job keeps its own copy of a build. */
  public static String jarName(String digest) {
    return "mutinfo-" + digest + ".jar";
  }

  private static Path place(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void add(Path place, Map<String, Long> sums) throws IOException {
    if (!Files.isDirectory(place)) {
      try (ZipFile jar = new ZipFile(place.toFile())) {
        jar.stream().forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
      }
      return;
    }
    try (Stream<Path> files = Files.walk(place)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        sums.put(place.relativize(file).toString().replace('\\', '/'), sum.getValue());
      }
    }
  }
}
