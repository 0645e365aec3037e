package org.mutinfo.cli.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.part.Journals;
import org.mutinfo.cli.part.Merge;
import org.mutinfo.cli.study.Ranges;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code merge}. */
@Command(
    name = "merge",
    description = {
      "Join the parts of a study, a matrix or a transfer table.",
      "They were run with --part, or by 'submit', or for a study with --range. Writes the same bytes and warnings as one run of the whole.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo merge links.csv.parts --out links.csv",
      "  mutinfo merge first-half second-half --out whole"
    })
public final class MergeCommand implements Action {
  @Parameters(
      paramLabel = "PART",
      arity = "1..*",
      description = "Folders of parts, or their journals or checkpoints, in any order.")
  private List<Path> places = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE|DIR",
      order = 700,
      description =
          "As for the parts' command. Default: standard output, or for a study a numbered folder in the current one.")
  private @Nullable Path out;

  @Option(
      names = "--estimates",
      order = 701,
      description = "For a study: also write estimates.csv, with a row for each realization.")
  private boolean estimates;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 702,
      description = "The table that the parts read. Default: where they found it.")
  private @Nullable Path input;

  /** For picocli. */
  public MergeCommand() {}

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    List<Path> journals = new ArrayList<>();
    List<Path> checkpoints = new ArrayList<>();
    for (Path place : places) {
      List<Path> found = Journals.in(place);
      journals.addAll(found);
      if (found.isEmpty()) {
        requireCheckpoint(place);
        checkpoints.add(place);
      }
    }
    if (journals.isEmpty()) {
      if (input != null) {
        throw new InputException("--input: a study reads no file.");
      }
      Ranges.merge(checkpoints, out, estimates, terminal, run);
    } else if (checkpoints.isEmpty()) {
      Merge.run(journals, input, output(), Divisibles::named, terminal, run);
    } else {
      throw new InputException(
          checkpoints.get(0)
              + " holds no journal, so it cannot be merged with "
              + journals.get(0)
              + ".");
    }
  }

  private static void requireCheckpoint(Path place) {
    if (Files.isDirectory(place) && !Ranges.hasCheckpoint(place)) {
      throw new InputException(
          place + " holds no journal and no checkpoint, so no part has begun its work there.");
    }
  }

  private List<String> output() {
    List<String> flags = new ArrayList<>();
    if (out != null) {
      flags.add("--out=" + out);
    }
    if (estimates) {
      flags.add("--estimates");
    }
    return flags;
  }
}
