package org.mutinfo.installed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The files of a zip or a jar, by name. */
record Archive(Map<String, byte[]> files) {
  static final Path ROOT = Path.of(System.getProperty("mutinfo.root"));
  static final Path BUILT = ROOT.resolve("update-site/target");
  static final String RELEASE = System.getProperty("mutinfo.version");
  static final String VERSION = RELEASE + "." + System.getProperty("mutinfo.qualifier");
  static final Path SITE = BUILT.resolve("mutinfo-update-site-" + RELEASE + ".zip");
  static final String CORE = "plugins/org.mutinfo.core_" + VERSION + ".jar";
  static final String NODES = "plugins/org.mutinfo.knime_" + VERSION + ".jar";

  static Archive read(Path file) throws IOException {
    return read(Files.readAllBytes(file));
  }

  private static Archive read(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return new Archive(files);
  }

  byte[] zipped() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  Archive open(String name) throws IOException {
    return read(bytes(name));
  }

  /** Decodes byte for byte, so that class files can be searched too. */
  String text(String name) {
    return new String(bytes(name), StandardCharsets.ISO_8859_1);
  }

  String header(String name) throws IOException {
    return new Manifest(new ByteArrayInputStream(bytes("META-INF/MANIFEST.MF")))
        .getMainAttributes()
        .getValue(name);
  }

  List<String> namesEndingIn(String suffix) {
    return files.keySet().stream().filter(name -> name.endsWith(suffix)).toList();
  }

  /** The names in this archive and in all jars within it. */
  List<String> allNames() throws IOException {
    List<String> names = new ArrayList<>(files.keySet());
    for (String jar : namesEndingIn(".jar")) {
      names.addAll(open(jar).allNames());
    }
    return names;
  }

  private byte[] bytes(String name) {
    return Objects.requireNonNull(files.get(name), name + " is not in the archive");
  }
}
