package org.mutinfo.cli.part;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --part}. */
public final class PartOption {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--part",
      paramLabel = "K/N",
      order = 895,
      description =
          "Compute only the Kth of N parts, into the folder OUT.parts beside --out. 'mutinfo merge'"
              + " joins them, and 'mutinfo submit' does it all on Slurm.")
  private @Nullable String part;

  /** For picocli. */
  public PartOption() {}

  /** Runs the command that has this flag: the part that it names, or else the whole. */
  public void execute(Divisible whole, Terminal terminal, Run run) throws IOException {
    if (part == null) {
      whole.execute(Ledger.NONE, terminal, run);
    } else {
      Part.run(Job.of(Objects.requireNonNull(command)), Share.parse(part), terminal, run);
    }
  }
}
