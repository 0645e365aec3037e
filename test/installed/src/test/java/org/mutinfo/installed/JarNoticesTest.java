package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The command line's jar holds its libraries' classes, so it must hold their notices too. */
class JarNoticesTest {
  @Test
  void everyClassBelongsToALibraryWhoseLicenceIsThere() throws Exception {
    Archive jar = Archive.read(Archive.ROOT.resolve("cli/target/mutinfo.jar"));
    List<String> folders =
        Stream.concat(
                Stream.of("org/mutinfo/"),
                jar.text("META-INF/THIRD-PARTY.txt")
                    .lines()
                    .map(String::strip)
                    .filter(line -> line.matches("[a-z0-9/]+/")))
            .toList();
    assertThat(jar.namesEndingIn(".class"))
        .contains("org/apache/batik/svggen/SVGGraphics2D.class")
        .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
        .allMatch(name -> folders.stream().anyMatch(name::startsWith));
    assertThat(jar.text("META-INF/licenses/LICENSE")).contains("Apache License");
    assertThat(jar.text("META-INF/LICENSE")).contains("Oliver Siegmar", "Werner Randelshofer");
  }
}
