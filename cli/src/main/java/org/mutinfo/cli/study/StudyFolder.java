package org.mutinfo.cli.study;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.cli.part.Journal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.study.Revisions;

/**
 * A folder that belongs to one study, held for as long as this is open. The checkpoint in it says
 * whose the results beside it are, so a run replaces only results that equal its own.
 */
final class StudyFolder implements Closeable {
  private static final String ADVICE = " Choose another folder with --out, or delete this one.";

  private final Path path;
  private final Checkpoint checkpoint;
  private final List<Path> created;

  private StudyFolder(Path path, Checkpoint checkpoint, List<Path> created) {
    this.path = path;
    this.checkpoint = checkpoint;
    this.created = created;
  }

  /** Of {@code base}, {@code base-2} and so on: the one that holds this study, or a new one. */
  static Path choose(Path base, Plan plan) throws IOException {
    String name = base.getFileName().toString();
    SortedSet<String> earlier = new TreeSet<>();
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(base.toAbsolutePath().resolveSibling("."), name + "*")) {
      siblings.forEach(sibling -> earlier.add(sibling.getFileName().toString()));
    }
    for (String sibling : earlier) {
      if (sibling.substring(name.length()).matches("(-\\d+)?")
          && holds(base.resolveSibling(sibling), plan)) {
        return base.resolveSibling(sibling);
      }
    }
    Path free = base;
    for (int number = 2; Files.exists(free, NOFOLLOW_LINKS); number++) {
      free = base.resolveSibling(name + "-" + number);
    }
    return free;
  }

  private static boolean holds(Path folder, Plan plan) throws IOException {
    try (Checkpoint found = Checkpoint.read(folder.resolve(Checkpoint.NAME))) {
      return found.plan().equals(plan);
    } catch (InputException absentOrForeign) {
      return false;
    }
  }

  /** Starts or resumes the plan in this folder, or refuses a folder that holds something else. */
  static StudyFolder open(Path path, Plan plan) {
    return open(path, Header.of(plan, Revisions.CURRENT));
  }

  /** The same, with the header for a checkpoint that has none yet. */
  static StudyFolder open(Path path, Header wanted) {
    Path file = path.resolve(Checkpoint.NAME);
    List<Path> created = new ArrayList<>();
    for (Path p = file; p != null && !Files.exists(p, NOFOLLOW_LINKS); p = p.getParent()) {
      created.add(p);
    }
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      if (!Files.exists(file)) {
        refuseResults(path);
      }
      FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
      try {
        Header header = claim(path, channel, wanted);
        return new StudyFolder(path, new Checkpoint(file, channel, header), created);
      } catch (IOException | InputException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException("Cannot write to " + path + ": " + FileFailure.reason(e) + ".", e);
    }
  }

  private static Header claim(Path path, FileChannel channel, Header wanted) throws IOException {
    if (!lock(channel)) {
      throw new InputException("Another run is working in " + path + ". Wait for it, or stop it.");
    }
    byte[] found = Journal.header(channel);
    if (Header.isTorn(found, wanted.plan())) {
      refuseResults(path);
      Journal.begin(channel, wanted.bytes());
      return wanted;
    }
    Header header = Header.parse(found, path.resolve(Checkpoint.NAME));
    Optional<String> difference = header.plan().difference("there", wanted.plan(), "now");
    if (difference.isPresent()) {
      throw new InputException(
          path + " holds a checkpoint from other settings (" + difference.get() + ")." + ADVICE);
    }
    FileSet.removeDrafts(path);
    return header;
  }

  /** The system frees the lock however the process ends. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  private static void refuseResults(Path path) {
    for (String name : ResultFiles.NAMES) {
      if (Files.exists(path.resolve(name), NOFOLLOW_LINKS)) {
        throw new InputException(
            path + " holds a " + name + " with no checkpoint to show its settings." + ADVICE);
      }
    }
  }

  Path path() {
    return path;
  }

  Checkpoint checkpoint() {
    return checkpoint;
  }

  /** A run that failed before its first trial leaves nothing in the way of a corrected one. */
  @Override
  public void close() throws IOException {
    boolean started = checkpoint.isStarted();
    checkpoint.close();
    if (!started) {
      for (Path made : created) {
        if (!made.toFile().delete()) {
          return;
        }
      }
    }
  }
}
