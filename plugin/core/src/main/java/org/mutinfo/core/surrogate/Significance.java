package org.mutinfo.core.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Setting;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * Tests each estimate against those of surrogate data: p = (1 + surrogates at or above the
 * estimate) / (1 + surrogates). The rows are those of {@link Estimation}, with the test appended.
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

  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      Stream.of(
              Estimation.COLUMNS.stream(),
              Stream.of(ResultColumns.NULL_HYPOTHESIS, ResultColumns.SURROGATES),
              Stream.of("surrogate_mean", "surrogate_sd").map(ResultColumns::decimal),
              Stream.of(ResultColumns.P))
          .flatMap(Function.identity())
          .toList();

  private static final int ESTIMATES_AT_ONCE = 1 << 18;
  private static final int BYTES_PER_ROW = 160;
  private static final int NUMBERS_PER_CELL = 16;

  /** Estimates that are equal but for the order of their sums count as equal. */
  private static final double ROUNDING = 1e-12;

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

  /** What the surrogates gave for one setting and lag. */
  private static final class Tally {
    private final Spread spread = new Spread();
    private int count;
    private int atOrAbove;
    private double sum;

    void add(double surrogate, double estimate) {
      if (!Double.isNaN(surrogate) && !Double.isNaN(estimate)) {
        count++;
        atOrAbove += surrogate >= estimate - ROUNDING ? 1 : 0;
        sum += surrogate;
        spread.add(surrogate);
      }
    }
  }

  private record Outcome(Estimates estimates, Tally[][] tallies) {}

  @Override
  public Schema schema(Schema input) {
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    SeriesColumns columns = new SeriesColumns(selection, input.schema());
    SeriesReader reader = new SeriesReader(columns, input, run);
    Limits.outputRows((double) cells() * reader.count());
    Limits.memory(cells(), NUMBERS_PER_CELL * Double.BYTES);

    reader.mapPlaces(
        (long) NUMBERS_PER_CELL * cells(),
        run,
        (entry, turn) -> test(entry, entry.key().byName(columns.keyColumns()).toString(), turn),
        (place, outcome) -> write(outcome, place.rows(out, COLUMNS), run));
  }

  private int cells() {
    return lags.size() * estimator.settings().size();
  }

  private Outcome test(SeriesReader.Entry entry, String group, Run run) {
    Surrogates source = source(entry, group, run.part(0));
    int count = Math.min(surrogates, source.available());
    Sample sample = entry.sample(seed);
    Estimates estimates = estimator.estimate(sample, lags, run.part(1.0 / (count + 1)));
    sample.warnOfGapsAndTies(run.part(0));
    Tally[][] tallies = new Tally[estimates.settings().size()][lags.size()];
    for (Tally[] curve : tallies) {
      Arrays.setAll(curve, lag -> new Tally());
    }
    int atOnce = Math.max(1, Math.min(1024, ESTIMATES_AT_ONCE / cells()));
    for (int first = 0; first < count; first += atOnce) {
      int offset = first;
      Estimates[] batch = new Estimates[Math.min(atOnce, count - first)];
      // The surrogates would only repeat the data's warnings.
      run.part(batch.length / (count + 1.0))
          .withOwnWarnings()
          .forEach(
              batch.length,
              (long) BYTES_PER_ROW * sample.length(),
              (i, turn) -> {
                RandomStream random =
                    new RandomStream(seed, "surrogate", group, Integer.toString(offset + i));
                double[][] data = source.make(offset + i, random, turn.part(0));
                Sample surrogate =
                    data.length == 1 ? Sample.of(data[0]) : Sample.of(data[0], data[1]);
                batch[i] = estimator.estimate(surrogate.withSeed(seed), lags, turn);
              });
      for (Estimates surrogate : batch) {
        for (int s = 0; s < tallies.length; s++) {
          for (int i = 0; i < lags.size(); i++) {
            tallies[s][i].add(surrogate.nats(s, i), estimates.nats(s, i));
          }
        }
      }
    }
    return new Outcome(estimates, tallies);
  }

  private Surrogates source(SeriesReader.Entry entry, String group, Run run) {
    double[] y = entry.y();
    double[][] columns = y == null ? new double[][] {entry.x()} : new double[][] {entry.x(), y};
    return switch (hypothesis) {
      case SHUFFLE -> new Shuffles(columns);
      case SHIFT -> new Shifts(columns, surrogates, new RandomStream(seed, "shifts", group), run);
      case IAAFT -> new Iaaft(columns, run);
    };
  }

  private void write(Outcome outcome, Sink out, Run run) {
    Estimates estimates = outcome.estimates;
    for (int s = 0; s < outcome.tallies.length; s++) {
      Setting setting = estimates.settings().get(s);
      run.checkCancelled();
      for (int i = 0; i < lags.size(); i++) {
        Tally tally = outcome.tallies[s][i];
        boolean withItself = lags.get(i) == 0 && selection.with() == null;
        if (withItself) {
          run.warn(
              "Rows at lag 0 of one column, where there is nothing to test: {}. Their p is missing.");
        }
        Key estimate =
            new Key(
                Estimation.cells(
                    estimator.name(),
                    setting,
                    lags.get(i),
                    estimates.pairs(i),
                    estimates.nats(s, i),
                    unit));
        out.add(
            estimate.followedBy(
                hypothesis.label(),
                tally.count,
                Sink.cell(unit.fromNats(tally.sum / tally.count)),
                tally.count < 2 ? null : unit.fromNats(tally.spread.standardDeviation()),
                tally.count == 0 || withItself
                    ? null
                    : (1.0 + tally.atOrAbove) / (1.0 + tally.count)));
      }
    }
  }
}
