package org.mutinfo.cli.part;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.part.Pieces;

/** Runs the parts' command once more, with every piece read from their journals. */
public final class Merge implements Ledger {
  private static final int LONGEST_LIST = 200;

  private final Catalogue catalogue;
  private final Input input;
  private volatile boolean inputChecked;

  private Merge(Catalogue catalogue, Input input) {
    this.catalogue = catalogue;
    this.input = input;
  }

  /**
   * Writes what one run would have, or refuses parts that do not make up a whole.
   *
   * @param moved where the input is now; null if it is where the parts found it
   * @param output the command's flags that say what to write, and where
   * @param commands finds a command by its name
   */
  public static void run(
      List<Path> files,
      @Nullable Path moved,
      List<String> output,
      Function<String, Class<? extends Divisible>> commands,
      Terminal terminal,
      Run run)
      throws IOException {
    try (Catalogue catalogue = new Catalogue()) {
      Journals journals = new Journals(files, catalogue);
      PartHeader header =
          journals
              .latest()
              .orElseThrow(() -> new InputException("No part has stored anything yet."));
      Question question = header.question();
      Job job =
          new Job(
              commands.apply(question.command()),
              question.flags(),
              input(header, moved),
              null,
              List.of());
      Input input = Input.of(job.file());
      journals.requireSame(job.question(input), "now", " Merge with what the parts had.");
      requireAll(journals, header.share().of());
      job.execute(new Merge(catalogue, input), output, terminal, run);
    }
  }

  private static @Nullable Path input(PartHeader header, @Nullable Path moved) {
    if (header.file().isEmpty()) {
      if (moved != null) {
        throw new InputException("--input: these parts read no file.");
      }
      return null;
    }
    if (moved == null && !Files.exists(Path.of(header.file()))) {
      throw new InputException(
          "The parts read " + header.file() + ", which is not there. Give its place with --input.");
    }
    return moved == null ? Path.of(header.file()) : moved;
  }

  private static void requireAll(Journals journals, int parts) {
    OptionalInt total = journals.total();
    String advice =
        " The parts' logs say why. What is done is kept: submit the same command again, or run it with --part %d/"
            + parts
            + ".";
    if (total.isEmpty()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "No part has finished, and %,d pieces are done." + advice,
              journals.count(),
              1));
    }
    BitSet due = journals.due(parts, total.getAsInt());
    if (!due.isEmpty()) {
      String list = Share.listed(due);
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s %s of %d %s missing or unfinished, and %,d of %,d pieces are done." + advice,
              due.cardinality() == 1 ? "Part" : "Parts",
              list.length() > LONGEST_LIST
                  ? list.substring(0, list.lastIndexOf(',', LONGEST_LIST)) + ",..."
                  : list,
              parts,
              due.cardinality() == 1 ? "is" : "are",
              journals.count(),
              total.getAsInt(),
              due.nextSetBit(0)));
    }
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public <R> List<R> collect(long first, int count, Supplier<Pieces<R>> prepare, Run run) {
    Pieces<R> pieces = prepare.get();
    List<R> results = new ArrayList<>();
    try {
      if (!inputChecked) {
        input.requireUnchanged();
        inputChecked = true;
      }
      for (int i = 0; i < count; i++) {
        results.add(Stored.recall(pieces, i, catalogue.read(first + i).bytes(), run));
        run.advance(1.0 / count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return results;
  }
}
