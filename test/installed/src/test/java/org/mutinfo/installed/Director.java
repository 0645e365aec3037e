package org.mutinfo.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of p2's director, which is what KNIME's own installation dialog drives. */
record Director(int exitCode, String output, Path destination) {
  private static final String FEATURE = "org.mutinfo.feature.feature.group";

  static Director install(Host host, Path folder) throws IOException, InterruptedException {
    return install(Archive.SITE, host, folder);
  }

  static Director install(Path zip, Host host, Path folder)
      throws IOException, InterruptedException {
    return run(zip, host, folder, List.of("-installIU", FEATURE));
  }

  /** Replaces the feature that an earlier run has installed in this folder, in one transaction. */
  static Director update(Host host, Path folder) throws IOException, InterruptedException {
    return run(Archive.SITE, host, folder, List.of("-uninstallIU", FEATURE, "-installIU", FEATURE));
  }

  private static Director run(Path zip, Host host, Path folder, List<String> request)
      throws IOException, InterruptedException {
    Path p2 = Archive.BUILT.resolve("p2");
    Path configuration = Files.createDirectories(folder.resolve("configuration"));
    Files.write(
        configuration.resolve("config.ini"),
        Files.readAllBytes(p2.resolve("configuration/config.ini")));
    Path destination = folder.resolve("installed product");
    Path log = folder.resolve("director.log");
    // Every build's zip has the same name, and so it has here. p2 escapes a URL itself.
    Path copy = Files.write(folder.resolve("update site.zip"), Files.readAllBytes(zip));
    String site = "jar:file:" + copy + "!/";

    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + folder));
    command.addAll(List.of("-jar", p2.resolve("plugins/launcher.jar").toString()));
    command.addAll(List.of("-configuration", configuration.toString(), "-data", "@none"));
    command.addAll(List.of("-consoleLog", "-application", "org.eclipse.equinox.p2.director"));
    command.addAll(
        List.of("-metadataRepository", site + ",file:" + host.publish(folder.resolve("host"))));
    command.addAll(List.of("-artifactRepository", site));
    command.addAll(request);
    command.addAll(List.of("-destination", destination.toString(), "-profile", "test"));
    command.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));

    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the director ends").isTrue();
      return new Director(
          process.exitValue(), Files.readString(log, StandardCharsets.ISO_8859_1), destination);
    } finally {
      process.destroyForcibly();
    }
  }
}
