package org.mutinfo.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Paths that stand for a stream which the process already has open, such as {@code /dev/fd/1}. The
 * file behind one is the shell's to open, and may hold earlier output.
 */
public final class Descriptor {
  /** Standard output. */
  static final int OUT = 1;

  /** Standard error. */
  static final int ERR = 2;

  /** Linux resolves the first form to the second; macOS and the BSDs have only the first. */
  private static final Pattern PATH =
      Pattern.compile("(?:/dev|/proc/\\d+(?:/task/\\d+)?)/fd/(\\d{1,9})");

  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private Descriptor() {}

  /** The number of the stream that a path leads to, by any links. */
  public static OptionalInt of(Path path) throws IOException {
    Path place = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = place.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        break;
      }
      Matcher stream = PATH.matcher(folder.toRealPath().resolve(place.getFileName()).toString());
      if (stream.matches()) {
        return OptionalInt.of(Integer.parseInt(stream.group(1)));
      }
      if (!Files.isSymbolicLink(place)) {
        break;
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    return OptionalInt.empty();
  }

  /**
   * Whether such a stream was opened for writing. Linux opens its file anew, so a number that the
   * shell did not give, and that the JVM took for one of its own files, would let that be written.
   */
  static boolean isForWriting(int number) throws IOException {
    Path link = Path.of("/dev/fd/" + number);
    return Files.isSymbolicLink(link)
        ? Files.getPosixFilePermissions(link, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)
        : Files.isWritable(link);
  }
}
