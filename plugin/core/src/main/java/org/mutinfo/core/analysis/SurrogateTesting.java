package org.mutinfo.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Table;

/**
 * Tests estimates against those of surrogate data: p = (1 + surrogates at or above the estimate) /
 * (1 + surrogates). NaN marks a gap. Instances are immutable; start from {@link #of}.
 */
public final class SurrogateTesting {
  private static final Column X = new Column("x", Column.Type.DOUBLE);
  private static final Column Y = new Column("y", Column.Type.DOUBLE);

  private final Estimator estimator;
  private final List<Integer> lags;
  private final @Nullable NullHypothesis hypothesis;
  private final int surrogates;
  private final int seed;

  /** What the surrogates keep. */
  public enum Hypothesis {
    /** No dependence at all. The default for one series. */
    SHUFFLE,
    /** Two series are independent, each with a memory of its own. The default for two. */
    SHIFT,
    /** The dynamics are linear: the values and the spectra are kept. */
    IAAFT
  }

  /**
   * The test of one estimate. A number is NaN where there is none, and the run's warnings say why.
   *
   * @param setting the label of the estimator's setting
   * @param lag in rows
   * @param nats the estimate
   * @param p for this estimate alone
   * @param corrected the p that holds its level over all lags and settings
   * @param threshold what an estimate must exceed for a corrected p of 0.05, in nats
   */
  public record Result(
      String setting, int lag, double nats, double p, double corrected, double threshold) {}

  /** A row for each time, as in a file, so that a seed gives the command line's surrogates. */
  private record ArrayTable(Schema schema, List<double[]> columns) implements Table {
    @Override
    public long size() {
      return columns.get(0).length;
    }

    @Override
    public void scan(Consumer<Row> reader) {
      IntStream.range(0, columns.get(0).length)
          .forEach(t -> reader.accept(column -> Sink.cell(columns.get(column)[t])));
    }
  }

  private SurrogateTesting(
      Estimator estimator,
      List<Integer> lags,
      @Nullable NullHypothesis hypothesis,
      int surrogates,
      int seed) {
    this.estimator = estimator;
    this.lags = List.copyOf(lags);
    this.hypothesis = hypothesis;
    this.surrogates = surrogates;
    this.seed = seed;
  }

  /** A test of this estimator's values at these lags, by 199 surrogates. */
  public static SurrogateTesting of(Estimator estimator, List<Integer> lags) {
    return new SurrogateTesting(
        estimator, lags, null, Significance.DEFAULT_SURROGATES, RandomStream.DEFAULT_SEED);
  }

  /** The same against this hypothesis. */
  public SurrogateTesting against(Hypothesis other) {
    return new SurrogateTesting(
        estimator, lags, NullHypothesis.valueOf(other.name()), surrogates, seed);
  }

  /** The same with so many surrogates. The least p is 1 / (count + 1). */
  public SurrogateTesting withSurrogates(int count) {
    return new SurrogateTesting(estimator, lags, hypothesis, count, seed);
  }

  /** The same with another seed for the surrogates and for breaking ties. */
  public SurrogateTesting withSeed(int other) {
    return new SurrogateTesting(estimator, lags, hypothesis, surrogates, other);
  }

  /** A series with its own past: a result for each setting and lag. */
  public List<Result> test(double[] x, Run run) {
    return test(new ArrayTable(Schema.of(X), List.of(x)), null, run);
  }

  /** Two series, of which y leads at a positive lag: a result for each setting and lag. */
  public List<Result> test(double[] x, double[] y, Run run) {
    if (x.length != y.length) {
      throw new InputException(
          "The two series must be equally long, but have "
              + x.length
              + " and "
              + y.length
              + " values.");
    }
    return test(new ArrayTable(Schema.of(X, Y), List.of(x, y)), Y.name(), run);
  }

  private List<Result> test(Table input, @Nullable String second, Run run) {
    SeriesSelection selection = new SeriesSelection(X.name(), second, List.of());
    NullHypothesis used = hypothesis == null ? NullHypothesis.usualFor(selection) : hypothesis;
    Table output =
        MemoryTable.of(
            new Significance(selection, estimator, lags, used, surrogates, Unit.NATS, seed),
            input,
            run);
    Schema columns = output.schema();
    List<Result> results = new ArrayList<>();
    output.scan(
        row ->
            results.add(
                new Result(
                    String.valueOf(row.get(columns.require("setting"))),
                    (int) row.number(columns.require("lag")),
                    row.number(columns.require("mi")),
                    row.number(columns.require("p")),
                    row.number(columns.require("p_corrected")),
                    row.number(columns.require("threshold")))));
    return List.copyOf(results);
  }
}
