package org.mutinfo.cli.part;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.cli.option.Descriptor;
import org.mutinfo.cli.option.FileOptions;
import org.mutinfo.core.InputException;

/**
 * The file that all parts and their merge read, known by its content.
 *
 * @param file null for a command that reads none
 * @param digest its SHA-256, or nothing
 * @param stamp its size and date before that was taken
 */
record Input(@Nullable Path file, String digest, String stamp) {
  static Input of(@Nullable Path file) {
    if (file == null) {
      return new Input(null, "", "");
    }
    try {
      if (FileOptions.isStandardInput(file)
          || Descriptor.of(file).isPresent()
          || Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
        throw new InputException(
            "Every part reads the input anew, so it cannot be standard input or a pipe. Save it to a file first.");
      }
      String stamp = stamp(file);
      MessageDigest sum = sha256();
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), sum)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      return new Input(file, HexFormat.of().formatHex(sum.digest()), stamp);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String stamp(Path file) throws IOException {
    return Files.size(file) + " " + Files.getLastModifiedTime(file);
  }

  /** For after the table was read, which must be the one that the digest stands for. */
  void requireUnchanged() throws IOException {
    if (file != null && !stamp(file).equals(stamp)) {
      throw new InputException(
          file + " changed while it was read. Work on a copy that stays as it is.");
    }
  }
}
