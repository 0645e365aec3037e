package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Pins the packages that the manifest exports to everyone. The folder {@code api} has a file for
 * each version, with what that version added. A released file is never changed.
 */
class PublicApiTest {
  private static final Path DRAFTS = Path.of("target/api");

  private static final List<String> PACKAGES = new ArrayList<>();
  private static final List<Class<?>> TYPES = new ArrayList<>();
  private static final Map<String, List<String>> LISTS = new TreeMap<>();
  private static String current;

  @BeforeAll
  static void read() throws Exception {
    try (InputStream in = Files.newInputStream(Path.of("META-INF/MANIFEST.MF"))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      current = headers.getValue("Bundle-Version").replace(".qualifier", ".txt");
      Stream.of(headers.getValue("Export-Package").split(","))
          .filter(export -> !export.contains("x-friends"))
          .forEach(export -> PACKAGES.add(export.split(";")[0]));
    }
    for (String name : PACKAGES) {
      for (Path source : files(Path.of("src/main/java", name.split("\\.")))) {
        String file = source.getFileName().toString();
        if (file.matches("\\w+\\.java")) {
          Stream.of(Class.forName(name + "." + file.replace(".java", "")).getNestMembers())
              .filter(Signatures::isVisible)
              .forEach(TYPES::add);
        }
      }
    }
    for (Path list : files(Path.of("api"))) {
      LISTS.put(list.getFileName().toString(), Files.readAllLines(list));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static Set<String> released() {
    Set<String> lines = new TreeSet<>();
    LISTS.forEach((file, list) -> lines.addAll(file.equals(current) ? List.of() : list));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  private static List<String> added() {
    Set<String> released = released();
    return TYPES.stream()
        .flatMap(Signatures::own)
        .filter(line -> !released.contains(line))
        .distinct()
        .sorted()
        .toList();
  }

  @Test
  void nothingThatWasReleasedHasGoneOrChanged() {
    Set<String> gone = released();
    TYPES.stream().flatMap(Signatures::offered).forEach(gone::remove);
    assertThat(gone).as("released, and no longer offered").isEmpty();
  }

  @Test
  void whatThisVersionAddsIsListed() throws IOException {
    Path draft =
        Files.writeString(
            Files.createDirectories(DRAFTS).resolve(current), String.join("\n", added()) + "\n");
    assertThat(Path.of("api", current))
        .as("If this is meant, and the version is not yet released, copy %s to api", draft)
        .hasSameTextualContentAs(draft);
  }

  @Test
  void othersSubtypesNeedNoNewMethod() {
    Set<String> released = released();
    assertThat(added())
        .filteredOn(line -> line.matches(".*: (protected )?abstract .*\\(.*"))
        .noneMatch(line -> released.contains(line.split(":")[0] + ": open to subtypes"));
  }

  @Test
  void noSignatureNamesAnInternalPackageOrALibrary() {
    Pattern foreign = Pattern.compile("\\b(?:core|org)(?:\\.[a-z]\\w*)*(?=\\.[A-Z])");
    assertThat(TYPES.stream().flatMap(Signatures::offered))
        .allMatch(
            line ->
                foreign
                    .matcher(line)
                    .results()
                    .allMatch(name -> PACKAGES.contains("org.mutinfo." + name.group())));
  }
}
