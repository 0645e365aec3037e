package org.mutinfo.cli.part;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.core.InputException;

/**
 * What some parts of one question have done. Each attempt at a part writes a journal of its own, so
 * that even two at once need no lock, which a cluster's file system may lack. A record begins with
 * its piece's number. The last one of a finished part has {@link #END} instead, and then the number
 * of pieces in all parts together.
 */
public final class Journals {
  static final int END = -1;

  private static final String SUFFIX = ".journal";

  private final BitSet done = new BitSet();
  private final Set<Share> finished = new HashSet<>();
  private int total = -1;
  private @Nullable PartHeader latest;
  private Path latestFile = Path.of("");

  /** Reads these files, which must agree in their question, and tells a catalogue of each piece. */
  Journals(List<Path> files, @Nullable Catalogue catalogue) {
    for (Path file :
        files.stream().sorted(Comparator.comparingLong(f -> f.toFile().lastModified())).toList()) {
      try (FileChannel channel = FileChannel.open(file)) {
        byte[] opening = Journal.header(channel);
        PartHeader header = PartHeader.parse(opening, file).orElse(null);
        if (header != null) {
          requireSame(header.question(), "in " + file, " Merge only parts that belong together.");
          latest = header;
          latestFile = file;
          read(new Journal(file, channel, opening, Integer.MAX_VALUE), header.share(), catalogue);
        }
      } catch (IOException e) {
        throw new InputException("Cannot read " + file + ": " + FileFailure.reason(e) + ".", e);
      }
    }
  }

  /** Those of a folder, if it exists and is this question's. */
  public static Journals of(Path folder, Question question) throws IOException {
    return of(in(folder), question);
  }

  /**
   * Those that can hold pieces of one part: its own, and any from a division into another number of
   * parts. Of its siblings one is enough to show whose folder it is, and all would be a burden.
   */
  static Journals of(Path folder, Question question, Share share) throws IOException {
    List<Path> files = new ArrayList<>();
    boolean hasSibling = false;
    for (Path file : in(folder)) {
      String name = file.getFileName().toString();
      boolean sibling = name.contains("-of-" + share.of() + ".") && !name.startsWith(stem(share));
      if (!sibling || !hasSibling) {
        files.add(file);
      }
      hasSibling |= sibling;
    }
    return of(files, question);
  }

  private static Journals of(List<Path> files, Question question) {
    Journals journals = new Journals(files, null);
    journals.requireSame(question, "now", " Choose another --out, or delete that folder.");
    return journals;
  }

  /** The journals in a folder, or the one that the path names. */
  public static List<Path> in(Path place) throws IOException {
    Predicate<Path> isJournal =
        file -> file.toString().endsWith(SUFFIX) && !Files.isDirectory(file);
    if (!Files.isDirectory(place)) {
      return Stream.of(place).filter(isJournal).toList();
    }
    try (Stream<Path> files = Files.list(place)) {
      return files.filter(isJournal).sorted().toList();
    }
  }

  /** A place for the journal of a new attempt. */
  static Path fresh(Path folder, Share share) {
    return folder.resolve(stem(share) + UUID.randomUUID().toString().substring(0, 8) + SUFFIX);
  }

  private static String stem(Share share) {
    return share.number() + "-of-" + share.of() + ".";
  }

  private void read(Journal journal, Share share, @Nullable Catalogue catalogue)
      throws IOException {
    for (Journal.Entry entry = journal.next(); entry != null; entry = journal.next()) {
      ByteBuffer bytes = ByteBuffer.wrap(entry.bytes());
      int piece = bytes.getInt();
      if (piece == END) {
        total = bytes.getInt();
        finished.add(share);
      } else {
        done.set(piece);
        if (catalogue != null) {
          catalogue.add(piece, entry);
        }
      }
    }
  }

  /** Refuses another question than that of the journals. */
  void requireSame(Question question, String where, String advice) {
    Optional<String> difference =
        latest().flatMap(own -> own.question().difference(question, where));
    if (difference.isPresent()) {
      throw new InputException(latestFile + " is from a run " + difference.get() + "." + advice);
    }
  }

  /** The header of the journal that was written to last. */
  Optional<PartHeader> latest() {
    return Optional.ofNullable(latest);
  }

  boolean has(int piece) {
    return done.get(piece);
  }

  boolean hasFinished(Share share) {
    return finished.contains(share);
  }

  /** The pieces that they hold. */
  public int count() {
    return done.cardinality();
  }

  /** The pieces of the whole, which only a finished part knows. */
  OptionalInt total() {
    return total < 0 ? OptionalInt.empty() : OptionalInt.of(total);
  }

  /** The numbers of those among so many parts that must yet run, before so many pieces merge. */
  public BitSet due(int parts, int pieces) {
    BitSet due = new BitSet();
    for (int piece = done.nextClearBit(0); piece < pieces; piece = done.nextClearBit(piece + 1)) {
      due.set(Share.owner(piece, parts));
    }
    if (due.isEmpty() && total < 0) {
      due.set(1);
    }
    return due;
  }
}
