package org.mutinfo.benchmark;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command. */
@Command(
    name = "test/benchmark/run",
    description = "Times the estimators and their peers, and prints Markdown tables.")
public final class Main implements Callable<Integer> {
  /** The sections that need the peers come first. */
  private static final int PEER_SECTIONS = 5;

  @Parameters(
      paramLabel = "FILTER",
      description = "Regular expressions. Only rows whose name holds a match of one are run.")
  List<Pattern> filters = new ArrayList<>();

  @Option(names = "--list", description = "Print the rows' names and time nothing.")
  boolean list;

  @Option(names = "--quick", description = "Less data and hardly any warm-up: a trial run.")
  boolean quick;

  @Option(names = "--jidt", paramLabel = "JAR", description = "Also time JIDT, from this jar.")
  @Nullable Path jidt;

  @Option(
      names = "--python",
      paramLabel = "FILE",
      description = "A Python with SciPy and scikit-learn (${DEFAULT-VALUE}).")
  String interpreter = "/usr/bin/python3";

  @Option(
      names = "--grid-threads",
      paramLabel = "N",
      description =
          "Threads for the paper's grid, whose time is multiplied by N (${DEFAULT-VALUE}).")
  int gridThreads = 2;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final PrintWriter out;
  private @Nullable Python python;

  private Main(PrintWriter out) {
    this.out = out;
  }

  /** Exits with 1 if a row failed or a peer disagreed, and with 2 on bad input. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    System.exit(new CommandLine(new Main(out)).execute(arguments));
  }

  @Override
  public Integer call() {
    try {
      List<Section> sections = sections();
      if (list) {
        sections.forEach(section -> section.rows().forEach(row -> out.println(row.name())));
        return 0;
      }
      long start = System.nanoTime();
      boolean peers =
          sections.subList(0, PEER_SECTIONS).stream()
              .anyMatch(section -> !section.rows().isEmpty());
      out.println(Machine.describe() + (peers ? "; " + python().versions() : "") + ".");
      out.println("Times are for one pair of values, unless a heading says otherwise.");
      if (quick) {
        out.println("A quick run: its timings and verdicts are rough.");
      }
      Report report = new Report(out);
      sections.forEach(report::write);
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      out.printf("%n%s The run took %d s.%n", report.tally(), seconds);
      return report.hasFaults() ? 1 : 0;
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    } finally {
      if (python != null) {
        python.close();
      }
    }
  }

  /** Started on demand, so that our own rows run where SciPy is absent. */
  private Python python() {
    if (python == null) {
      python = new Python(interpreter);
    }
    return python;
  }

  private List<Section> sections() {
    Limits.within("The number of threads", gridThreads, 1, Limits.THREADS);
    Effort effort = quick ? Effort.QUICK : Effort.FULL;
    Stopwatch stopwatch = new Stopwatch(effort);
    Peers peers = new Peers(this::python, jidt == null ? null : new Jidt(jidt), effort);
    PeerRows against = new PeerRows(stopwatch, peers, effort);
    OwnRows own = new OwnRows(stopwatch, effort);
    SurrogateRows tests = new SurrogateRows(this::python, effort);
    List<Section> chosen =
        List.of(
                against.estimators(),
                new ConditionalRows(this::python, effort).section(),
                tests.tables(),
                against.grid(gridThreads),
                against.bandwidths(),
                tests.surrogates(),
                own.others(),
                own.threads(),
                own.growth(),
                own.memory(),
                own.matrix(),
                own.generation(),
                new CommandRows(interpreter, effort).section())
            .stream()
            .map(all -> new Section(all.title(), all.rows().stream().filter(this::wants).toList()))
            .toList();
    if (chosen.stream().allMatch(section -> section.rows().isEmpty())) {
      throw new InputException("No row matches " + filters + ". --list prints their names.");
    }
    return chosen;
  }

  private boolean wants(Row row) {
    return filters.isEmpty() || filters.stream().anyMatch(f -> f.matcher(row.name()).find());
  }
}
