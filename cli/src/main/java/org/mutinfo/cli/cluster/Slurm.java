package org.mutinfo.cli.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mutinfo.core.InputException;

/** What is asked of Slurm before anything is queued. Where it gives no answer, sbatch decides. */
final class Slurm {
  private static final Pattern ARRAY_SIZE =
      Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})$");
  private static final Pattern JOB = Pattern.compile("(?m)^\\d+$");

  private Slurm() {}

  static void requireSbatch() throws IOException {
    if (!Files.isExecutable(Path.of("/bin/sh")) || Shell.run("command -v sbatch").exit() != 0) {
      throw new InputException(
          "There is no sbatch on the PATH. Submit on a login node, or see the script with --dry-run. Without Slurm, run the command with --part K/N, and then 'merge'.");
    }
  }

  /** A task's index is its part's number, and must lie below MaxArraySize. */
  static void requireRoom(int lastPart) throws IOException {
    Matcher size = ARRAY_SIZE.matcher(Shell.run("scontrol show config").output());
    if (size.find() && lastPart >= Integer.parseInt(size.group(1))) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "--parts: this cluster's MaxArraySize of %s allows at most %d. Take fewer parts, and give each more CPUs with --sbatch --cpus-per-task=N.",
              size.group(1),
              Math.max(0, Integer.parseInt(size.group(1)) - 1)));
    }
  }

  /** A second set of jobs would do no harm, but would be paid for. */
  static void requireEnded(Path jobsFile) throws IOException {
    if (Files.exists(jobsFile)) {
      String query =
          "squeue --noheader --states=PENDING,CONFIGURING,RUNNING,SUSPENDED --format=%F --jobs=";
      String answer = Shell.run(query + Shell.quoted(Files.readString(jobsFile).strip())).output();
      String jobs =
          JOB.matcher(answer)
              .results()
              .map(MatchResult::group)
              .distinct()
              .sorted()
              .collect(Collectors.joining(" "));
      if (!jobs.isEmpty()) {
        throw new InputException(
            "An earlier submission to "
                + jobsFile.getParent()
                + " is still in the queue. Wait for it, or end it with: scancel "
                + jobs);
      }
    }
  }
}
