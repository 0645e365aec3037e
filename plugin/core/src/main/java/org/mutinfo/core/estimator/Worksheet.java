package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * What an estimator reads and fills in for one sample: the pairs by lag, and a cell per setting.
 */
final class Worksheet {
  private static final int FEWEST_PAIRS = 2;

  private final List<Series> columns;
  private final List<Integer> lags;
  private final Setting[] settings;
  private final Pairs[] pairs;
  private final int[] workable;
  private final double[][] nats;
  private final Estimates.@Nullable Choice[] choices;

  /** The work at one lag. */
  @FunctionalInterface
  interface LagTask {
    void run(int lag, Pairs pairs, Run run);
  }

  /** Something made for each column. With one column, x and y are the same object. */
  record Both<T>(T x, T y) {
    <U> Both<U> map(Function<T, U> make) {
      U first = make.apply(x);
      return new Both<>(first, x.equals(y) ? first : make.apply(y));
    }
  }

  /** Some of the pairs at each lag, to be estimated with the choices that were made for all. */
  record Part(UnaryOperator<Pairs> selection, Estimates whole) {}

  Worksheet(
      List<Series> columns,
      List<Integer> lags,
      List<Setting> settings,
      @Nullable Part part,
      Run run) {
    this.columns = columns;
    this.lags = List.copyOf(lags);
    this.settings = settings.toArray(Setting[]::new);
    Both<Series> both = perColumn(series -> series);
    choices = new Estimates.Choice[lags.size()];
    Pairs[] all = new Pairs[lags.size()];
    for (int i = 0; i < all.length; i++) {
      run.checkCancelled();
      all[i] = new Pairs(both.x, both.y, this.lags.get(i));
      if (part != null) {
        all[i] = part.selection.apply(all[i]);
        choices[i] = part.whole.choice(i).orElse(null);
      }
    }
    pairs = all;
    workable = IntStream.range(0, all.length).filter(i -> all[i].count() >= FEWEST_PAIRS).toArray();

    nats = new double[settings.size()][lags.size()];
    for (double[] curve : nats) {
      Arrays.fill(curve, Double.NaN);
    }
  }

  static void warnOfTooFewPairs(long cells, Run run) {
    run.warn(
        Warnings.Gravity.CAUTION,
        "{column} has too few pairs for some lags and settings, so their estimates are missing ({}); use shorter lags, a smaller k or more rows.",
        cells);
  }

  /** Fills in what needs no estimator, and says whether anything is left. */
  boolean settleTrivialCells(Run run) {
    boolean constant = columns.stream().anyMatch(Series::isConstant);
    columns.stream()
        .filter(Series::isConstant)
        .forEach(
            column ->
                column
                    .about(run)
                    .warn(
                        "{column} is constant{each}, so its mutual information is 0; check that it is the column you meant."));
    long lacking = 0;
    for (int lag = 0; lag < pairs.length; lag++) {
      if (pairs[lag].count() < (constant ? 1 : FEWEST_PAIRS)) {
        lacking++;
      } else if (constant) {
        for (double[] curve : nats) {
          curve[lag] = 0;
        }
      }
    }
    warnOfTooFewPairs(lacking * settings.length, run);
    return !constant && workable.length > 0;
  }

  /** The number of rows, gaps included. */
  int length() {
    return columns.get(0).values.length;
  }

  int lagCount() {
    return lags.size();
  }

  <T> Both<T> perColumn(Function<Series, T> make) {
    T x = make.apply(columns.get(0));
    return new Both<>(x, columns.size() == 1 ? x : make.apply(columns.get(1)));
  }

  /** What a rule gives for the sample: the geometric mean of what it gives for each column. */
  static <T> double shared(Both<T> columns, ToDoubleFunction<T> rule) {
    double x = rule.applyAsDouble(columns.x);
    double y = columns.x.equals(columns.y) ? x : rule.applyAsDouble(columns.y);
    return x == y ? x : Math.sqrt(x) * Math.sqrt(y);
  }

  /** Runs the lags that have pairs in parallel, as far as memory at this cost per row allows. */
  void forEachLag(Run run, int bytesPerRow, LagTask task) {
    run.forEach(
        workable.length,
        (long) bytesPerRow * length(),
        (i, turn) -> task.run(workable[i], pairs[workable[i]], turn));
  }

  Setting setting(int index) {
    return settings[index];
  }

  /** Records the values that a rule gave. */
  void resolve(int index, Setting used) {
    settings[index] = used;
  }

  /** What is chosen already, for a {@link Part}. */
  Estimates.@Nullable Choice choice(int lag) {
    return choices[lag];
  }

  /** Records what an estimator that decides at each lag chose. */
  void choose(int lag, Estimates.Choice choice) {
    choices[lag] = choice;
  }

  void put(int setting, int lag, double information) {
    nats[setting][lag] = information;
  }

  Estimates estimates() {
    int[] counts = Arrays.stream(pairs).mapToInt(Pairs::count).toArray();
    return new Estimates(List.of(settings), lags, counts, nats, choices);
  }
}
