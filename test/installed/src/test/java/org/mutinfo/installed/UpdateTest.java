package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.xml.sax.InputSource;

/** p2 knows a bundle only by its name and version, so two builds must differ in the qualifier. */
class UpdateTest {
  private static final DateTimeFormatter QUALIFIER =
      DateTimeFormatter.ofPattern("'v'uuuuMMddHHmmss");
  private static final Version BUILD = new Version(Archive.VERSION);

  /** The version that the same sources had a second earlier. */
  private static final String EARLIER =
      Archive.RELEASE
          + "."
          + LocalDateTime.parse(BUILD.getQualifier(), QUALIFIER).minusSeconds(1).format(QUALIFIER);

  /** That range is what KNIME's search for updates goes by. */
  @Test
  void featureOffersItselfAsAnUpdateOfEarlierBuildsAndReleases() throws Exception {
    String content = Archive.read(Archive.SITE).open("content.jar").text("content.xml");
    var replaced =
        new VersionRange(
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                    "//unit[@id='org.mutinfo.feature.feature.group']/update/@range",
                    new InputSource(new StringReader(content))));
    assertThat(List.of(new Version("1.0.0"), new Version(EARLIER))).allMatch(replaced::includes);
    assertThat(replaced.includes(BUILD)).isFalse();
  }

  @Test
  void directorReplacesTheBundlesOfAnEarlierBuild(@TempDir Path folder) throws Exception {
    Host host = Host.withKnimeNames();
    Archive site = Archive.read(Archive.SITE);
    Path earlier = Files.write(folder.resolve("earlier.zip"), builtEarlier(site).zipped());
    Director first = Director.install(earlier, host, folder);
    assertThat(first.exitCode()).as(first.output()).isZero();
    assertThat(bundlesInUse(first))
        .containsOnly("org.mutinfo.core_" + EARLIER, "org.mutinfo.knime_" + EARLIER);

    Director second = Director.update(host, folder);
    assertThat(second.exitCode()).as(second.output()).isZero();
    assertThat(bundlesInUse(second))
        .containsOnly("org.mutinfo.core_" + BUILD, "org.mutinfo.knime_" + BUILD);
    for (String bundle : List.of(Archive.CORE, Archive.NODES)) {
      assertThat(second.destination().resolve(bundle)).hasBinaryContent(site.files().get(bundle));
    }
  }

  /** The bundles in the installation's latest profile. The files of others may linger. */
  private static List<String> bundlesInUse(Director director) throws IOException {
    Path profiles =
        director
            .destination()
            .resolve("p2/org.eclipse.equinox.p2.engine/profileRegistry/test.profile");
    Path latest;
    try (Stream<Path> files = Files.list(profiles)) {
      latest =
          files
              .filter(file -> file.toString().endsWith(".gz"))
              .sorted()
              .reduce((older, newer) -> newer)
              .orElseThrow();
    }
    try (InputStream profile = new GZIPInputStream(Files.newInputStream(latest))) {
      return Pattern.compile("<artifact classifier='osgi.bundle' id='(.*?)' version='(.*?)'")
          .matcher(new String(profile.readAllBytes(), StandardCharsets.UTF_8))
          .results()
          .map(bundle -> bundle.group(1) + "_" + bundle.group(2))
          .toList();
    }
  }

  /** The archive with the earlier version in all names, manifests and metadata. */
  private static Archive builtEarlier(Archive archive) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : archive.files().keySet()) {
      byte[] bytes = archive.files().get(name);
      if (name.endsWith(".jar") && !name.startsWith("lib/")) {
        bytes = builtEarlier(archive.open(name)).zipped();
      } else if (name.endsWith(".xml") || name.endsWith(".MF")) {
        bytes =
            archive
                .text(name)
                .replace(Archive.VERSION, EARLIER)
                .replaceAll("<property name='download\\.(md5|checksum).*?/>", "")
                .getBytes(StandardCharsets.ISO_8859_1);
      }
      files.put(name.replace(Archive.VERSION, EARLIER), bytes);
    }
    return new Archive(files);
  }
}
