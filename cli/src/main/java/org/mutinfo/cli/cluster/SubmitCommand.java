package org.mutinfo.cli.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.part.Divisible;
import org.mutinfo.cli.part.Job;
import org.mutinfo.cli.part.Journals;
import org.mutinfo.cli.part.Program;
import org.mutinfo.cli.part.Question;
import org.mutinfo.cli.part.Share;
import org.mutinfo.cli.part.Survey;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code submit}. */
@Command(
    name = "submit",
    description = {
      "Run study, matrix or transfer in parts on a Slurm cluster.",
      "Checks the command and its file, and queues a job array and the merge that follows it. The result has the bytes of one run. Journals and logs go into the folder OUT.parts; submitting again queues only what is missing there.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo submit --parts 50 study --preset paper --out paper",
      "  mutinfo submit --parts 200 --sbatch '--time=4:00:00 --cpus-per-task=8 --mem=4G' \\",
      "      transfer eeg.csv --columns all --out links.csv"
    })
public final class SubmitCommand implements Action {
  private static final Pattern OURS =
      Pattern.compile("-a.*|-Q|--(arr(ay?)?|wrap|test-only|quiet)(=.*)?");

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "The command with its flags, --out among them. It comes last.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--parts",
      paramLabel = "N",
      order = 0,
      description =
          "The tasks of the array. There are no more than pairs of columns, or series of a study.")
  private @Nullable String parts;

  @Option(
      names = "--at-once",
      paramLabel = "N",
      order = 1,
      description = "The most parts that run at the same time. Default: as Slurm allows.")
  private @Nullable String atOnce;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTIONS",
      order = 2,
      description =
          "Options for sbatch, in one pair of quotes. Threads follow the CPUs that a job is granted, and its heap is two thirds of its --mem. May be repeated.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--merge-sbatch",
      paramLabel = "OPTIONS",
      order = 3,
      description = "Further ones for the merge alone, which replace those of the same name.")
  private List<String> mergeSbatch = new ArrayList<>();

  @Option(
      names = "--dry-run",
      order = 4,
      description = "Check the command, and print the shell script that would queue it.")
  private boolean dryRun;

  /** For picocli. */
  public SubmitCommand() {}

  @Spec
  void leaveFlagsToTheCommand(CommandSpec submit) {
    submit.parser().stopAtPositional(true);
  }

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    if (parts == null) {
      throw new InputException(
          "Give --parts N before the command, as in: mutinfo submit --parts 50 study --out mine");
    }
    int most = NumberList.integer("--parts", parts, 1, Share.MOST);
    String throttle =
        atOnce == null ? "" : "%" + NumberList.integer("--at-once", atOnce, 1, Share.MOST);
    List<String> options = options("--sbatch", sbatch);
    List<String> mergeOptions = options("--merge-sbatch", mergeSbatch);
    CommandSpec command = command();
    Job job = Job.of(command);
    Question question = job.question();
    if (!dryRun) {
      Slurm.requireSbatch();
      Slurm.requireEnded(job.folder().resolve(Submission.JOBS));
    }
    checkOut(job, (Divisible) command.userObject());
    Journals done = Journals.of(job.folder(), question);
    int pieces = Survey.pieces(job, terminal, run);
    int count = Math.max(1, Math.min(most, pieces));
    BitSet due = done.due(count, pieces);
    String array = due.isEmpty() ? "" : Share.listed(due) + throttle;
    String script = new Submission(job, count, array, options, mergeOptions).script();
    if (dryRun) {
      terminal.streams().print(script);
      return;
    }
    if (!due.isEmpty()) {
      Slurm.requireRoom(due.length() - 1);
    }
    List<String> jobs = queue(script, job.folder(), terminal);
    String merge = jobs.get(jobs.size() - 1);
    terminal
        .streams()
        .print(
            (due.isEmpty()
                    ? "All pieces are done.\n"
                    : String.format(
                        Locale.ROOT,
                        "Job %s runs %,d of %,d parts, for %,d of %,d pieces.\n",
                        jobs.get(0),
                        due.cardinality(),
                        count,
                        pieces - done.count(),
                        pieces))
                + String.format(
                    "Job %s merges them into %s, and leaves the warnings in %s.\n",
                    merge, job.target(), job.folder().resolve(Submission.MERGE_LOG)));
  }

  private static List<String> options(String flag, List<String> texts) {
    List<String> options =
        texts.stream().flatMap(text -> Shell.split(flag, text).stream()).toList();
    for (String option : options) {
      if (OURS.matcher(option).matches()) {
        throw new InputException(
            flag
                + ": "
                + NumberList.quote(option)
                + " would get in the way of the array and its merge. See --parts, --at-once and --dry-run.");
      }
    }
    if (!options.isEmpty() && !options.get(0).startsWith("-")) {
      throw new InputException(
          flag
              + ": "
              + NumberList.quote(options.get(0))
              + " is no option. Write them as for sbatch: '--time=60 --mem=2G'.");
    }
    return options;
  }

  private CommandSpec command() {
    CommandSpec command = Job.parse(Divisibles.named(words.get(0)), words.subList(1, words.size()));
    if (command.findOption("--part").getValue() != null) {
      throw new InputException("Leave --part out: each task of the array is given its own.");
    }
    if (command.findOption("--threads").getValue() != null) {
      throw new InputException(
          "Leave --threads out: a part uses the CPUs that it is granted, as by --sbatch --cpus-per-task=8.");
    }
    return command;
  }

  private static void checkOut(Job job, Divisible command) throws IOException {
    Path out = job.target();
    Path file = job.file();
    if (file != null && Files.exists(out) && Files.isSameFile(file, out)) {
      throw new InputException("--out " + out + " would replace the input. Choose another file.");
    }
    command.checkOut(out);
  }

  /** Runs the script, and returns the jobs' numbers. */
  private static List<String> queue(String script, Path folder, Terminal terminal)
      throws IOException {
    boolean isNew = !Files.exists(folder);
    Shell.Outcome outcome = Shell.run(script);
    if (outcome.exit() != 0) {
      if (isNew) {
        Files.deleteIfExists(folder.resolve(Submission.TASK_FILE));
        Files.deleteIfExists(folder.resolve(Program.jarName(Program.digest())));
        boolean unused = folder.toFile().delete();
      }
      throw new InputException("Nothing is queued: " + outcome.output());
    }
    outcome.output().lines().forEach(terminal.streams()::tell);
    return List.of(Files.readString(folder.resolve(Submission.JOBS)).strip().split(","));
  }
}
