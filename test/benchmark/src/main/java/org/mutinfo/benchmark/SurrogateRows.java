package org.mutinfo.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Coupling;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Surrogates;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;

/** The rows of work with surrogates, all timed in {@link Turns}. */
final class SurrogateRows {
  private static final Peer PEER = Peer.SKLEARN_MATRIX;
  private static final int COLUMNS = 4;
  private static final int PAIRS = COLUMNS * (COLUMNS - 1) / 2;
  private static final int ROWS = 1000;

  /** What a report takes on for a table of that size. */
  private static final int REPORT_LAG = 10;

  private static final int REPORT_SURROGATES = 39;

  private final Supplier<Python> python;
  private final Effort effort;
  private final Run run = new Run(1, Monitor.NONE);

  SurrogateRows(Supplier<Python> python, Effort effort) {
    this.python = python;
    this.effort = effort;
  }

  Section tables() {
    String size = COLUMNS + " columns, " + Report.length(ROWS);
    List<Row> rows = new ArrayList<>();
    for (String method : List.of(PeerRows.KNN, "auto")) {
      Estimator estimator = new Work(method, ROWS, 0).estimator();
      rows.add(
          Row.at(
              PeerRows.NOISY,
              "peers/matrix/" + estimator.name(),
              "matrix, " + method + ", 199 surrogates, " + size,
              PEER.title,
              Target.AHEAD,
              () -> matrix(new Matrix(estimator, List.of(0), 199, RandomStream.DEFAULT_SEED))));
    }
    rows.add(
        Row.at(
            PeerRows.NOISY,
            "peers/report",
            "report, " + size,
            PEER.title,
            Target.AHEAD,
            this::report));
    return new Section("Tables with p-values, for each estimate that they take", rows);
  }

  Section surrogates() {
    List<Row> rows = new ArrayList<>();
    for (String method : List.of("equiprobable bins=16", PeerRows.KNN, "auto")) {
      for (NullHypothesis hypothesis : List.of(NullHypothesis.SHIFT, NullHypothesis.SHUFFLE)) {
        for (int lags : new int[] {1, Work.LAGS}) {
          Work work = new Work(method, PeerRows.LENGTH, PeerRows.NOISY, lags);
          rows.add(
              Row.at(
                  work.noise(),
                  "surrogates/%s/%s/%d"
                      .formatted(work.estimator().name(), hypothesis.label(), lags),
                  "%s, %s, lags 1 to %d".formatted(Report.describe(work), hypothesis.label(), lags),
                  "the estimate itself",
                  Target.atMost(0.8),
                  () -> surrogate(work, hypothesis)));
        }
      }
    }
    return new Section(
        "A surrogate: a shift of a second column, or a shuffle of the only one", rows);
  }

  private Outcome surrogate(Work work, NullHypothesis hypothesis) {
    List<double[]> series = work.rotation();
    Estimator estimator = work.estimator();
    List<Sample> prepared = samples(series, hypothesis);
    RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, "benchmark");
    Surrogates source =
        hypothesis.surrogates(prepared.get(0).columns(run), series.size(), random, run);
    Runnable surrogates =
        () -> {
          for (int i = 0; i < series.size(); i++) {
            estimator.estimate(Sample.ofPrepared(source.make(i, random, run)), work.lags(), run);
          }
        };
    Runnable estimates =
        () -> samples(series, hypothesis).forEach(s -> estimator.estimate(s, work.lags(), run));
    Turns.warmUp(
        effort,
        () -> {
          surrogates.run();
          estimates.run();
        });
    double pairs = series.size() * work.pairs();
    Outcome times =
        Turns.speedUp(7, () -> Turns.time(surrogates) / pairs, () -> Turns.time(estimates) / pairs);
    return Outcome.growth(times.ours(), times.theirs());
  }

  private static List<Sample> samples(List<double[]> series, NullHypothesis hypothesis) {
    return series.stream()
        .map(x -> hypothesis == NullHypothesis.SHIFT ? Sample.of(x, x.clone()) : Sample.of(x))
        .toList();
  }

  /** Hénon series, of which every second one is added to the one before. */
  private static List<double[]> columns() {
    List<double[]> columns = new Work("auto", ROWS, PeerRows.NOISY).series(COLUMNS);
    for (int c = 0; c < COLUMNS; c += 2) {
      double[] own = columns.get(c);
      double[] other = columns.get(c + 1);
      Arrays.setAll(own, t -> own[t] + other[t]);
    }
    return columns;
  }

  private List<Coupling> couplings(Matrix matrix, List<double[]> columns) {
    return matrix.couplings(
        IntStream.range(0, COLUMNS)
            .mapToObj(c -> Series.of(columns.get(c), "c" + c, matrix.seed(), run))
            .toList(),
        null,
        run);
  }

  private Outcome matrix(Matrix matrix) {
    List<double[]> columns = columns();
    Outcome outcome = againstPeer(0, matrix.surrogates(), () -> couplings(matrix, columns));
    if (!matrix.estimator().name().equals("knn")) {
      return outcome;
    }
    double[] strongestFirst =
        couplings(matrix, columns).stream().mapToDouble(pair -> Math.max(0, pair.nats())).toArray();
    return outcome.checked(peer(0).differenceFrom(strongestFirst), PEER.tolerance);
  }

  private Outcome report() {
    List<double[]> columns = columns();
    MemoryTable table =
        new MemoryTable(
            new Schema(
                IntStream.range(0, COLUMNS)
                    .mapToObj(c -> new Column("c" + c, Column.Type.DOUBLE))
                    .toList()));
    IntStream.range(0, ROWS).forEach(t -> table.add(columns.stream().map(c -> c[t]).toArray()));
    Supplier<String> page =
        () ->
            new org.mutinfo.core.report.Report(
                    "table", SeriesSelection.AUTOMATIC.withColumns(ColumnSet.together(null)))
                .page(table, run)
                .html();
    String html = page.get();
    if (!html.contains("up to " + REPORT_LAG + " rows")
        || !html.contains(REPORT_SURROGATES + " scrambled")) {
      throw new IllegalStateException("The report takes other lags or surrogates than its peer.");
    }
    return againstPeer(REPORT_LAG, REPORT_SURROGATES, () -> Objects.requireNonNull(page.get()));
  }

  /** A surrogate costs scikit-learn what an estimate does, so it is timed without them. */
  private Outcome againstPeer(int lag, int surrogates, Runnable ours) {
    double pairs = (double) PAIRS * ROWS * (2 * lag + 1);
    Turns.warmUp(effort, ours);
    return Turns.speedUp(
        5, () -> Turns.time(ours) / pairs / (1 + surrogates), () -> peer(lag).nanos() / pairs);
  }

  private Answer peer(int lag) {
    Work work = new Work("knn columns=" + COLUMNS + "," + lag, COLUMNS * ROWS, PeerRows.NOISY);
    return python
        .get()
        .run(PEER, work, List.of(columns().stream().flatMapToDouble(Arrays::stream).toArray()), 0);
  }
}
