package org.mutinfo.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import picocli.CommandLine.Option;

/** The flags that say where a study's results go, and which. None of them changes a number. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 700,
      description =
          "The folder for the results. One that holds another study is refused. Default: a"
              + " folder in the current one, numbered so that no earlier result is replaced.")
  private @Nullable Path out;

  @Option(
      names = "--estimates",
      order = 701,
      description = "Also write estimates.csv, with a row for each realization.")
  private boolean estimates;

  OutputOptions() {}

  OutputOptions(@Nullable Path out, boolean estimates) {
    this.out = out;
    this.estimates = estimates;
  }

  /** Refuses results that could not be written, before the work. */
  void check(Plan plan) {
    Results.checkMemory(plan);
    if (estimates) {
      Limits.outputRows((double) plan.summaryRows() * plan.grid().realizations().count());
    }
  }

  Path folder(String defaultName, Plan plan) throws IOException {
    return out == null ? StudyFolder.choose(Path.of(defaultName), plan) : out;
  }

  /** Writes the results of a finished checkpoint, and returns the text for standard output. */
  String write(StudyFolder folder, Run run) throws IOException {
    Results results = Results.read(folder.checkpoint(), run.part(0.7));
    List<Path> files = ResultFiles.write(folder, results, estimates, run.part(0.3));
    StringBuilder text = new StringBuilder(Overview.text(results)).append('\n');
    files.forEach(file -> text.append("Wrote ").append(file).append('\n'));
    return text.toString();
  }
}
