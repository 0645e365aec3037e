package org.mutinfo.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code merge}. */
@Command(
    name = "merge",
    description = {
      "Join the parts of a study that were run with --range.",
      "Writes the same files, byte for byte, as one run of the whole study.",
      ""
    },
    footer = {"", "Example:", "  mutinfo merge first-half second-half --out whole"})
public final class MergeCommand implements Action {
  @Parameters(
      paramLabel = "PART",
      arity = "1..*",
      description = "Each part's folder, or its checkpoint.bin, in any order.")
  private List<Path> places = new ArrayList<>();

  @Mixin private final OutputOptions output = new OutputOptions();

  /** For picocli. */
  public MergeCommand() {}

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    try (Parts parts = new Parts()) {
      places.forEach(parts::add);
      Plan plan = parts.whole();
      output.check(plan);
      parts.requireFinished(run.part(0.1));
      Header header = Header.of(plan, parts.revisions());
      try (StudyFolder folder = StudyFolder.open(output.folder("mutinfo-merged", plan), header)) {
        parts.copyTo(folder.checkpoint(), run.part(0.2));
        String text = output.write(folder, run.part(0.7));
        terminal.streams().print(text);
      }
    }
  }
}
