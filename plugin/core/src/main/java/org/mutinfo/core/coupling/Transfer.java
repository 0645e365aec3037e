package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.surrogate.Significance;

/**
 * Transfer entropy at a delay u: I(target[t]; source[t − u], … | target[t − 1], …, conditions). The
 * target's history ends at t − 1 whatever the delay, so the curve peaks at the true one.
 *
 * @param estimator of the information
 * @param lags the delays u
 * @param history the target's past values; 0 to choose a {@link History} from the data
 * @param sourceHistory the source's values, from t − u back
 * @param surrogates for the test; 0 skips it
 * @param seed breaks ties and picks the surrogates
 */
public record Transfer(
    TermEstimator estimator,
    List<Integer> lags,
    int history,
    int sourceHistory,
    int surrogates,
    int seed) {
  /** Refuses what cannot be computed. */
  public Transfer {
    lags = List.copyOf(lags);
    Limits.within("The number of delays", lags.size(), 1, Limits.LIST_ENTRIES);
    for (int lag : lags) {
      if (lag < 0) {
        throw new InputException(
            "A delay cannot be negative, as "
                + lag
                + " is. For the other direction, swap source and target.");
      }
    }
    Limits.within("The target's history", history, 0, Term.MOST);
    Limits.within("The source's history", sourceHistory, 1, Term.MOST);
    Limits.within("The number of surrogates", surrogates, 0, Significance.MOST_SURROGATES);
  }

  /**
   * One ordered pair.
   *
   * @param given further conditions, whose lags count from the target's row
   */
  public record Link(String source, String target, List<Term> given) {
    /** Refuses a pair that asks nothing. */
    public Link {
      given = List.copyOf(given);
      if (source.equals(target)) {
        throw new InputException(
            NumberList.quote(source) + " is both source and target. Choose two columns.");
      }
      if (given.stream().anyMatch(term -> term.column().equals(target) && term.lag() <= 0)) {
        throw new InputException(
            "The target "
                + NumberList.quote(target)
                + " can be a condition only at a lag of 1 or more.");
      }
    }

    /** The two columns, the same for both directions. */
    List<String> names() {
      return Stream.of(source, target).sorted().toList();
    }
  }

  /** What was found for a link, by the index of the delay. */
  public static final class Result {
    final Link link;
    final History history;
    final int[] points;
    final double[] nats;

    /** By surrogate and then by delay. */
    final double[][] surrogates;

    Result(Link link, History history, int[] points, double[] nats, double[][] surrogates) {
      this.link = link;
      this.history = history;
      this.points = points;
      this.nats = nats;
      this.surrogates = surrogates;
    }
  }

  /** The most terms that a link with so many further conditions can have. */
  int terms(int given) {
    return 1 + sourceHistory + (history == 0 ? History.LONGEST + 1 : history) + given;
  }

  /**
   * Computes one link. The result depends on nothing but its columns, these settings and the key.
   *
   * @param key tells the surrogates of one series of a table from those of the others
   */
  public Result of(TermColumns columns, Link link, String key, Run whole) {
    Run run = whole.about(link.target, link.source);
    double share = 1.0 / (2 + surrogates);
    History past =
        history == 0
            ? History.chosen(columns, link.target, link.given, run.part(share))
            : new History(history, 0);
    List<Term> given = Term.joined(past.terms(link.target), link.given);
    int[] points = new int[lags.size()];
    double[] nats = new double[lags.size()];
    long bytes = columns.bytes(terms(link.given.size()));
    run.part(share)
        .forEach(
            lags.size(),
            bytes,
            (i, turn) -> {
              Cloud cloud = cloud(columns, link, given, i);
              points[i] = cloud.size();
              nats[i] = estimator.reviewed(cloud, turn);
            });
    warnOfMissingLags(columns, link, given, whole.part(0));

    boolean testable =
        columns.column(link.target).varies() && Arrays.stream(nats).anyMatch(Double::isFinite);
    double[][] rivals = new double[testable ? surrogates : 0][];
    if (rivals.length > 0) {
      if (estimator instanceof GaussianFormula
          && cloud(columns, link, given, 0).explained() > 0.95) {
        whole
            .about(link.target)
            .warn(
                Warnings.Gravity.RESULT,
                "{column} changes so slowly{each} that the estimator gaussian finds false links too often; confirm them with nearest neighbours (knn).");
      }
      Innovations innovations = new Innovations(columns, link.target, given, run.part(0));
      run.part(1 - 2 * share)
          .forEach(
              surrogates,
              bytes,
              (s, turn) -> {
                RandomStream random =
                    new RandomStream(seed, "innovations", key, link.target, Integer.toString(s));
                double[] target = innovations.surrogate(random, turn);
                rivals[s] =
                    IntStream.range(0, lags.size())
                        .mapToDouble(
                            i ->
                                Double.isNaN(nats[i])
                                    ? Double.NaN
                                    : estimator.nats(
                                        cloud(columns, link, given, i).withA(target),
                                        turn.part(1.0 / lags.size())))
                        .toArray();
              });
    }
    return new Result(link, past, points, nats, rivals);
  }

  private Cloud cloud(TermColumns columns, Link link, List<Term> given, int index) {
    return columns.cloud(
        new Question(
            List.of(new Term(link.target, 0)),
            Term.successive(link.source, lags.get(index), sourceHistory),
            given));
  }

  /** A condition at the wrong lag leaves an indirect link looking direct. */
  private static void warnOfMissingLags(TermColumns columns, Link link, List<Term> given, Run run) {
    link.given.stream()
        .map(Term::column)
        .distinct()
        .filter(column -> !column.equals(link.target) && !column.equals(link.source))
        .flatMap(column -> History.missing(columns, link.target, given, column, run).stream())
        .forEach(
            term ->
                run.about(term.column())
                    .warn(
                        Warnings.Gravity.RESULT,
                        "{column} tells more about "
                            + NumberList.quote(link.target)
                            + " at lag "
                            + term.lag()
                            + "{each}, which is not among the conditions, so a link through it can still look direct; add that lag."));
  }
}
