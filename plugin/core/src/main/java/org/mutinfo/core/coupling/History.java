package org.mutinfo.core.coupling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Transform;

/**
 * The part of a target's own past that transfer entropy allows for. What is left out of it, a
 * column that merely follows the target would seem to add.
 *
 * @param length the lags from 1 to this one
 * @param far one more lag beyond them, as a season or a delayed feedback needs; 0 for none
 */
public record History(int length, int far) {
  /** The longest history that is chosen from the data. */
  public static final int LONGEST = 6;

  /** The furthest lag at which a missing term is looked for. */
  static final int FURTHEST = 60;

  /** The nats that a far lag must add to be worth its dimension. */
  private static final double NOTABLE = 0.02;

  /**
   * A local fit always gains a little from more terms where there is no noise; no estimate would.
   */
  private static final double UNRESOLVED = 1e-3;

  List<Term> terms(String target) {
    return Term.joined(
        Term.successive(target, 1, length), far == 0 ? List.of() : List.of(new Term(target, far)));
  }

  /**
   * The history that, with the conditions, forecasts the target best, where each term has a price.
   * No source takes part, so the choice cannot favour one.
   */
  static History chosen(TermColumns columns, String target, List<Term> given, Run run) {
    int fewest = Math.max(30, complete(columns, target, 1, given).length / 3);
    int longest = LONGEST;
    // Each term loses more rows to gaps.
    while (longest > 1 && complete(columns, target, longest, given).length < fewest) {
      longest--;
    }
    int[] rows = complete(columns, target, longest, given);
    if (rows.length < fewest || !columns.column(target).varies()) {
      return new History(1, 0);
    }
    double[] values = columns.axis(new Term(target, 0), rows);
    double[] costs = new double[longest];
    run.forEach(
        longest,
        columns.bytes(longest + given.size()),
        (i, turn) -> {
          List<Term> terms = Term.joined(Term.successive(target, 1, i + 1), given);
          costs[i] =
              cost(new Forecast(columns.axes(terms, rows), values, rows), i + 1, rows.length, turn);
        });
    int length =
        1
            + IntStream.range(0, longest)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElseThrow();
    List<Term> near = Term.joined(Term.successive(target, 1, length), given);
    return new History(
        length, missing(columns, target, near, target, run.part(0)).map(Term::lag).orElse(0));
  }

  private static int[] complete(TermColumns columns, String target, int length, List<Term> given) {
    return columns.rows(Term.joined(Term.successive(target, 0, length + 1), given));
  }

  /**
   * The entropy of the errors, up to a constant. The linear fit pays Schwarz's price for a term.
   */
  private static double cost(Forecast forecast, int terms, int rows, Run run) {
    double linear =
        StrictMath.log(forecast.linearError() + 1e-12) / 2
            + terms * (0.002 + StrictMath.log(rows) / (2 * rows));
    double local =
        StrictMath.log(forecast.localError(run) + UNRESOLVED) / 2
            + terms * (0.01 + 0.5 / Math.sqrt(rows));
    return Math.min(linear, local);
  }

  /** The lag of a column that tells most about the errors of a forecast, if it tells much. */
  static Optional<Term> missing(
      TermColumns columns, String target, List<Term> given, String column, Run run) {
    Term now = new Term(target, 0);
    int[] rows = columns.rows(Term.joined(List.of(now), given));
    if (rows.length < 30 || !columns.column(column).varies()) {
      return Optional.empty();
    }
    double[] fitted =
        new Forecast(columns.axes(given, rows), columns.axis(now, rows), rows).fitted(run);
    double[] errors = new double[columns.length()];
    for (int i = 0; i < rows.length; i++) {
      errors[rows[i]] = columns.column(target).values()[rows[i]] - fitted[i];
    }
    Term best = null;
    // Chance alone gives the best of these lags about 4 nats over the number of rows.
    double most = NOTABLE + 8.0 / rows.length;
    for (int lag = 1; lag <= Math.min(FURTHEST, rows.length / 10); lag++) {
      Term term = new Term(column, lag);
      Cloud cloud = columns.cloud(new Question(List.of(now), List.of(term), given)).withA(errors);
      double nats =
          2 * cloud.size() > rows.length ? new GaussianFormula(Transform.NONE).nats(cloud, run) : 0;
      if (nats > most) {
        most = nats;
        best = term;
      }
    }
    return Optional.ofNullable(best);
  }
}
