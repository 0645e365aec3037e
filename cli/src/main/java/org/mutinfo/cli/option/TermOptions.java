package org.mutinfo.cli.option;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.GaussianFormula;
import org.mutinfo.core.coupling.Ksg;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.core.coupling.TermEstimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that the commands on lagged terms share: the file, the conditions and the estimator.
 */
public final class TermOptions {
  @Mixin private final TableOptions table = new TableOptions();

  @Option(
      names = "--given",
      paramLabel = "TERMS",
      order = 103,
      description =
          "Conditions, as in z@1,w@1..3. z@2 is column z two rows earlier, and z alone is z@0.")
  private @Nullable String given;

  @Option(
      names = "--estimator",
      paramLabel = "knn|gaussian",
      order = 300,
      description =
          "knn sees any dependence; gaussian sees only linear dependence, and is quicker and needs fewer rows. Default: knn.")
  private String estimator = "knn";

  @Option(
      names = "--k",
      paramLabel = "K",
      order = 301,
      description = "knn: the number of neighbours. Default: " + Ksg.DEFAULT_K + ".")
  private @Nullable String k;

  @Option(
      names = "--algorithm",
      paramLabel = "1|2",
      order = 302,
      description = "knn: which of Kraskov's two algorithms. Default: 1.")
  private @Nullable String algorithm;

  @Option(
      names = "--theiler",
      paramLabel = "W",
      order = 303,
      description = "knn: rows on each side that are never neighbours. Default: 0.")
  private @Nullable String theiler;

  @Option(
      names = "--transform",
      paramLabel = "none|normal",
      order = 304,
      description = "Normal scores undo skew and outliers, and suit slow series. Default: normal.")
  private String transform = "normal";

  private enum Method {
    KNN,
    GAUSSIAN
  }

  /** The terms with their columns' names in the table. */
  public static List<Term> named(List<Term> terms, UnaryOperator<String> named) {
    return terms.stream().map(term -> term.of(named.apply(term.column()))).toList();
  }

  /** The conditions, as they were typed. */
  public List<Term> given() {
    return given == null ? List.of() : Term.parse("--given", given);
  }

  /** The estimator, or a refusal of flags that it does not have. */
  public TermEstimator estimator() {
    if (Choice.of("--estimator", estimator, Method.class) == Method.GAUSSIAN) {
      if (k != null || algorithm != null || theiler != null) {
        throw new InputException(
            "--k, --algorithm and --theiler belong to the estimator knn, not to gaussian.");
      }
      return new GaussianFormula(Transform.parse(transform));
    }
    return new Ksg(
        k == null ? Ksg.DEFAULT_K : NumberList.integer("--k", k, 1, Limits.NEIGHBOURS),
        algorithm == null || NumberList.integer("--algorithm", algorithm, 1, 2) == 1
            ? Knn.Algorithm.FIRST
            : Knn.Algorithm.SECOND,
        theiler == null ? 0 : NumberList.integer("--theiler", theiler, 0, Limits.THEILER_WINDOW),
        Transform.parse(transform));
  }

  /**
   * Runs a step on some columns, and on those of the conditions.
   *
   * @param byFlag the columns as each flag has them, in order; none for all columns
   */
  public void run(
      List<Map.Entry<String, String>> byFlag,
      TableOptions.Planner planner,
      Terminal terminal,
      Run run)
      throws IOException {
    List<Term> conditions = given();
    List<String> columns =
        byFlag.isEmpty() ? null : byFlag.stream().map(Map.Entry::getValue).toList();
    table.run(
        table.preparation().selection(null, null, Term.together(columns, conditions)),
        planner,
        file -> {
          // Looked up here first, so that a wrong name is refused with the flag that holds it.
          byFlag.forEach(entry -> file.columns().require(entry.getKey(), entry.getValue()));
          conditions.forEach(term -> file.columns().require("--given", term.column()));
          return Optional.empty();
        },
        terminal,
        run);
  }
}
