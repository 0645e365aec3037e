package org.mutinfo.core.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * Tests each estimate against those of surrogate data: p = (1 + surrogates at or above the
 * estimate) / (1 + surrogates). The rows are those of {@link Estimation}, with the test appended.
 * {@code p_corrected} holds the level over all lags and settings of a series together.
 *
 * @param selection where the series are
 * @param estimator the method and its settings, applied to the data and to each surrogate
 * @param lags in rows; negative ones need a second column
 * @param hypothesis what the surrogates keep
 * @param surrogates how many for each series
 * @param unit of the estimates
 * @param seed breaks ties and, with the values of a series' group, picks its surrogates
 */
public record Significance(
    SeriesSelection selection,
    Estimator estimator,
    List<Integer> lags,
    NullHypothesis hypothesis,
    int surrogates,
    Unit unit,
    int seed)
    implements Step {
  /** Enough for p down to 0.005. */
  public static final int DEFAULT_SURROGATES = 199;

  /** The most surrogates. */
  public static final int MOST_SURROGATES = 1_000_000;

  /** The columns that a test appends to those of an estimate. */
  private static final List<Column> TEST =
      List.of(
          ResultColumns.NULL_HYPOTHESIS,
          ResultColumns.SURROGATES,
          ResultColumns.decimal("surrogate_mean"),
          ResultColumns.decimal("surrogate_sd"),
          ResultColumns.P,
          ResultColumns.P_CORRECTED,
          ResultColumns.decimal("threshold"));

  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      Stream.concat(Estimation.COLUMNS.stream(), TEST.stream()).toList();

  private static final int BYTES_PER_ROW = 160;

  /** Refuses what cannot be tested. */
  public Significance {
    lags = List.copyOf(lags);
    estimator.checkLags(lags, selection.with() != null);
    Limits.within("The number of surrogates", surrogates, 1, MOST_SURROGATES);
    if (selection.with() == null && hypothesis == NullHypothesis.SHIFT) {
      throw new InputException(
          "A circular shift needs a second column. For one column, choose shuffle or iaaft.");
    }
  }

  private Estimation estimation() {
    return new Estimation(selection, estimator, lags, unit, seed);
  }

  @Override
  public Schema schema(Schema input) {
    return estimation().schema(input, TEST);
  }

  @Override
  public List<String> cautions(Schema input) {
    return estimation().cautions(input);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    long bytes = 2L * Double.BYTES * cells() * surrogates;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Surrogates times settings times lags is %,d, which needs about %,d MB, too much for the Java heap (-Xmx). Ask for fewer at a time.",
              (long) cells() * surrogates,
              bytes >> 20));
    }
    List<Column> keys = new SeriesColumns(selection, input.schema()).keyColumns();
    Map<List<String>, List<SharedPattern>> patterns = new ConcurrentHashMap<>();
    estimation()
        .run(
            input,
            out,
            new Estimation.Addition(
                TEST,
                surrogates,
                (entry, sample, estimates, turn) -> {
                  SharedPattern pattern = SharedPattern.of(sample.columns(turn), turn.part(0));
                  patterns
                      .computeIfAbsent(
                          entry.names(), names -> Collections.synchronizedList(new ArrayList<>()))
                      .add(pattern);
                  return test(
                      sample.columns(turn), estimates, entry.key().byName(keys).toString(), turn);
                }),
            run);
    patterns.forEach(
        (names, found) -> SharedPattern.warn(found, run.about(names.toArray(String[]::new))));
  }

  private int cells() {
    return lags.size() * estimator.settings().size();
  }

  private Estimation.Cells test(List<Series> columns, Estimates estimates, String group, Run run) {
    double[] observed = cells(estimates);
    for (int cell = 0; cell < observed.length; cell++) {
      if (columns.size() == 1 && lags.get(cell % lags.size()) == 0) {
        observed[cell] = Double.NaN;
        run.warn(
            "{column} has nothing to test at lag 0, so p is missing there; start at lag 1, or add a second column.");
      }
    }
    Surrogates usual =
        hypothesis.surrogates(
            columns, surrogates, new RandomStream(seed, "shifts", group), run.part(0));
    Optional<Surrogates> others = hypothesis.forManyLags(columns, lags.size());
    double share = others.isPresent() ? 0.5 : 1;
    double[][] plain = estimates(usual, "surrogate", group, columns, run.part(share));
    NullDistribution each = new NullDistribution(observed, plain);
    List<NullDistribution> all =
        others
            .map(
                source ->
                    forManyLags(
                        observed,
                        usual,
                        plain,
                        estimates(source, "splice", group, columns, run.part(share))))
            .orElse(List.of(each));

    @Nullable Object[][] rows = new Object[observed.length][];
    for (int cell = 0; cell < rows.length; cell++) {
      double[] values =
          Double.isNaN(estimates.nats(cell / lags.size(), cell % lags.size()))
              ? new double[0]
              : each.values(cell).toArray();
      rows[cell] =
          new @Nullable Object[] {
            hypothesis.label(),
            values.length,
            Sink.cell(unit.fromNats(Arrays.stream(values).reduce(0, Double::sum) / values.length)),
            values.length < 2 ? null : unit.fromNats(Spread.of(values).standardDeviation()),
            Sink.cell(each.p(cell)),
            Sink.cell(strictest(each.p(cell), all, cell, NullDistribution::corrected)),
            Sink.cell(
                unit.fromNats(
                    strictest(each.ownThreshold(cell), all, cell, NullDistribution::threshold)))
          };
    }
    return (setting, lag) -> rows[setting * lags.size() + lag];
  }

  /**
   * Splices alone are a little lax where the memory is long, and so are the rotations that clear
   * the tested lags. An estimate must stand out from both.
   */
  private List<NullDistribution> forManyLags(
      double[] observed, Surrogates usual, double[][] plain, double[][] spliced) {
    int span = Collections.max(lags) - Collections.min(lags) + 1;
    double[][] clear = new double[spliced.length][];
    Arrays.setAll(clear, i -> i >= plain.length || usual.isWithin(i, span) ? spliced[i] : plain[i]);
    return List.of(new NullDistribution(observed, spliced), new NullDistribution(observed, clear));
  }

  private static double strictest(
      double own,
      List<NullDistribution> all,
      int cell,
      ToDoubleBiFunction<NullDistribution, Integer> value) {
    return all.stream().mapToDouble(each -> value.applyAsDouble(each, cell)).reduce(own, Math::max);
  }

  /** The estimates of each surrogate. */
  private double[][] estimates(
      Surrogates source, String purpose, String group, List<Series> columns, Run run) {
    double[][] all = new double[Math.min(surrogates, source.available())][];
    // The surrogates would only repeat the data's warnings.
    run.withOwnWarnings()
        .forEach(
            all.length,
            (long) BYTES_PER_ROW * columns.get(0).values().length,
            (i, turn) -> {
              RandomStream random = new RandomStream(seed, purpose, group, Integer.toString(i));
              all[i] =
                  cells(
                      estimator.estimate(
                          Sample.ofPrepared(source.make(i, random, turn.part(0))), lags, turn));
            });
    return all;
  }

  private double[] cells(Estimates estimates) {
    return IntStream.range(0, cells())
        .mapToDouble(cell -> estimates.nats(cell / lags.size(), cell % lags.size()))
        .toArray();
  }
}
