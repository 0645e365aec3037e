package org.mutinfo.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.mutinfo.cli.cluster.MergeCommand;
import org.mutinfo.cli.cluster.SubmitCommand;
import org.mutinfo.cli.command.AggregateCommand;
import org.mutinfo.cli.command.ConditionalCommand;
import org.mutinfo.cli.command.ConsistencyCommand;
import org.mutinfo.cli.command.DelayCommand;
import org.mutinfo.cli.command.DimensionCommand;
import org.mutinfo.cli.command.EstimateCommand;
import org.mutinfo.cli.command.GenerateCommand;
import org.mutinfo.cli.command.MatchCommand;
import org.mutinfo.cli.command.MatrixCommand;
import org.mutinfo.cli.command.PlotCommand;
import org.mutinfo.cli.command.ReportCommand;
import org.mutinfo.cli.command.SensitivityCommand;
import org.mutinfo.cli.command.SignificanceCommand;
import org.mutinfo.cli.command.TransferCommand;
import org.mutinfo.cli.command.TruthCommand;
import org.mutinfo.cli.file.FileFailure;
import org.mutinfo.cli.option.RunOptions;
import org.mutinfo.cli.reproduction.ReproduceCommand;
import org.mutinfo.cli.study.StudyCommand;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.StandardOutput;
import org.mutinfo.cli.terminal.Streams;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns every failure into one line and an exit code. */
@Command(
    name = "mutinfo",
    description = "Time-delayed mutual information, of your own series or of simulated ones.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Tables go to standard output as CSV; progress and warnings go to standard error.",
      "'mutinfo COMMAND --help' explains a command."
    })
public final class Main {
  private static final List<Class<? extends Action>> COMMANDS =
      List.of(
          ReportCommand.class,
          GenerateCommand.class,
          EstimateCommand.class,
          DelayCommand.class,
          DimensionCommand.class,
          SignificanceCommand.class,
          ConditionalCommand.class,
          TransferCommand.class,
          MatrixCommand.class,
          MatchCommand.class,
          AggregateCommand.class,
          SensitivityCommand.class,
          TruthCommand.class,
          ConsistencyCommand.class,
          PlotCommand.class,
          StudyCommand.class,
          SubmitCommand.class,
          MergeCommand.class,
          ReproduceCommand.class);

  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  private final Streams streams;
  private final RunOptions runOptions = new RunOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 990,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 991,
      description = "Show the version.")
  boolean version;

  private Main(Streams streams) {
    this.streams = streams;
  }

  /** Runs one command and exits. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // No flag takes these types, whose converters picocli would look up by reflection.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Streams.ofProcess(), args));
  }

  /** Runs one command. Returns 0, 2 for bad input, or 1 for a failure such as a full disk. */
  public static int run(Streams streams, String... args) {
    Main main = new Main(streams);
    try {
      main.execute(args);
      return 0;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return main.report(e);
    }
  }

  /** The parser, with all commands. */
  static CommandLine parser(Streams streams) {
    return new Main(streams).parser("");
  }

  /** Reflection on a command takes long, so a call that names one gets that one alone. */
  private CommandLine parser(String firstWord) {
    List<Class<? extends Action>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(firstWord))
            .toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named)
        .forEach(type -> parser.addSubcommand(new CommandLine(type).addMixin("run", runOptions)));
    parser
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .registerConverter(Path.class, Main::path);
    String number = Main.class.getPackage().getImplementationVersion();
    parser
        .getCommandSpec()
        .version("mutinfo " + Objects.requireNonNullElse(number, "(unpackaged)"));
    for (CommandLine command : parser.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }
    return parser;
  }

  private void execute(String[] args) throws IOException {
    StringWriter usage = new StringWriter();
    CommandLine parser = parser(args.length == 0 ? "" : args[0]).setOut(new PrintWriter(usage));
    ParseResult parsed = parser.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      streams.print(usage.toString());
    } else if (parsed.hasSubcommand()) {
      Action action = (Action) parsed.subcommand().commandSpec().userObject();
      Terminal.perform(action, streams, runOptions::start);
    } else {
      throw new ParameterException(
          parser, "Give a command: " + String.join(", ", parser.getSubcommands().keySet()));
    }
  }

  private int report(Throwable failure) {
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return report(failure.getCause());
    }
    if (failure instanceof StandardOutput.ReaderGone) {
      return 0;
    }
    if (failure instanceof ParameterException e) {
      return tell(REFUSED, misuse(e));
    }
    if (failure instanceof InputException e) {
      String message = Objects.requireNonNull(e.getMessage());
      return tell(REFUSED, message + (message.contains("heap (-Xmx)") ? heapAdvice() : ""));
    }
    if (failure instanceof IOException e) {
      return tell(FAILED, FileFailure.sentence(e));
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return tell(FAILED, "Out of memory: the Java heap is " + megabytes + " MB." + heapAdvice());
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return tell(FAILED, "Internal error: " + failure + (trace.length > 0 ? " at " + trace[0] : ""));
  }

  private static String heapAdvice() {
    long doubled = (Runtime.getRuntime().maxMemory() >> 29) + 1;
    return " Raise it, as in JAVA_OPTS=-Xmx" + Math.max(4, doubled) + "g.";
  }

  private int tell(int exitCode, String message) {
    streams.tell(message);
    return exitCode;
  }

  private static String misuse(ParameterException failure) {
    if (failure.getCause() instanceof InputException cause) {
      return Objects.requireNonNull(cause.getMessage());
    }
    String text = failure.getMessage() + ".";
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = NumberList.quote(unmatched.getUnmatched().get(0));
      boolean top = failure.getCommandLine().getParent() == null;
      text =
          unmatched.isUnknownOption()
              ? "There is no flag " + word + " here."
              : top ? "There is no command " + word + "." : word + " is one argument too many.";
      List<String> similar = unmatched.getSuggestions();
      text += similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?";
    }
    return text
        + " See '"
        + failure.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }

  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new InputException("A file name is empty.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          NumberList.quote(name) + " is no file name in this locale. Try LC_ALL=C.UTF-8.", e);
    }
  }
}
