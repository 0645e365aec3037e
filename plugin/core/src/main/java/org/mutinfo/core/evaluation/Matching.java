package org.mutinfo.core.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Bins;
import org.mutinfo.core.estimator.Equidistant;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * The k and the bandwidths that look at the data on the same scale as a histogram of b bins. The
 * scale is r = the standardized series' range / b. Then k is the mean number of other pairs in a
 * disc of diameter r around a pair, and h1 = h2 = r/2. Realizations are averaged, which leaves a
 * row for each remaining group and each b.
 *
 * @param selection where the series are
 * @param bins the values of b
 * @param lag of the pairs whose neighbours are counted
 */
public record Matching(SeriesSelection selection, List<Integer> bins, int lag) implements Step {
  /**
   * The columns that follow the group columns. The last four are text, like the estimators' list
   * settings that they drive, and read back without loss.
   */
  public static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(
                  Columns.LAG,
                  ResultColumns.COUNT,
                  ResultColumns.decimal("r"),
                  ResultColumns.decimal("neighbours")),
              Stream.of(Columns.BINS, Columns.K, Columns.H1, Columns.H2)
                  .map(column -> new Column(column.name(), Column.Type.TEXT)))
          .toList();

  /** Refuses bins and lags that the estimators would refuse. */
  public Matching {
    bins = bins.stream().distinct().toList();
    new Equidistant(bins.stream().map(Bins.Count::new).toList())
        .checkLags(List.of(lag), selection.with() != null);
  }

  /** One series' range in standard deviations, and its mean number of neighbours for each b. */
  private record Scale(double range, double[] neighbours) {}

  @Override
  public Schema schema(Schema input) {
    SeriesColumns columns = new SeriesColumns(selection, input);
    List<Column> keys = columns.keyColumns();
    return columns.output(Arrays.stream(remaining(keys)).mapToObj(keys::get).toList(), COLUMNS);
  }

  private static int[] remaining(List<Column> keys) {
    return IntStream.range(0, keys.size())
        .filter(i -> !keys.get(i).name().equals(Columns.REALIZATION.name()))
        .toArray();
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    SeriesColumns columns = new SeriesColumns(selection, input.schema());
    int[] remaining = remaining(columns.keyColumns());
    SeriesReader reader = new SeriesReader(columns, input, run);

    Map<Place, List<Scale>> groups = new LinkedHashMap<>();
    reader.mapPlaces(
        bins.size(),
        run,
        this::measure,
        (place, scale) ->
            scale.ifPresentOrElse(
                groups.computeIfAbsent(place.keeping(remaining), merged -> new ArrayList<>())::add,
                () ->
                    run.about(columns.valueColumn().name())
                        .warn(
                            "{column} is constant or has fewer than two pairs{each}, and is left out there; check the column, the groups and the lag.")));
    Limits.outputRows((double) groups.size() * bins.size());
    groups.forEach(
        (place, scales) -> {
          for (int i = 0; i < bins.size(); i++) {
            run.checkCancelled();
            place.rows(out, COLUMNS).add(row(scales, i, run));
          }
        });
  }

  private @Nullable Object[] row(List<Scale> scales, int index, Run run) {
    int b = bins.get(index);
    if (scales.isEmpty()) {
      return new @Nullable Object[] {lag, 0, null, null, Integer.toString(b), null, null, null};
    }
    double r = Summary.of(scales.stream().mapToDouble(Scale::range).toArray()).mean() / b;
    double neighbours =
        Summary.of(scales.stream().mapToDouble(scale -> scale.neighbours[index]).toArray()).mean();
    long k = Math.max(1, Math.round(neighbours));
    if (k > Limits.NEIGHBOURS) {
      run.warn("In some rows ({}), 'k' is more than the k-NN estimator accepts; choose more bins.");
    }
    String h = Label.number(r / 2);
    return new Object[] {
      lag, scales.size(), r, neighbours, Integer.toString(b), Long.toString(k), h, h
    };
  }

  private Optional<Scale> measure(SeriesReader.Entry entry, Run run) {
    Limits.memory(entry.x().length, 48);
    double[] x = standardized(entry.x());
    double[] second = entry.y();
    double[] y = second == null ? x : standardized(second);
    run.checkCancelled();
    int[] times =
        IntStream.range(Math.max(0, lag), x.length + Math.min(0, lag))
            .filter(t -> Double.isFinite(x[t]) && Double.isFinite(y[t - lag]))
            .toArray();
    if (times.length < 2) {
      return Optional.empty();
    }
    run.warnings()
        .add(
            "Pairs that are left out, because they hold a missing, NaN or infinite value: {}.",
            x.length - Math.abs(lag) - times.length);
    double range = Math.sqrt(StatUtils.max(x) * StatUtils.max(y));
    DiscCounter counter =
        new DiscCounter(
            Arrays.stream(times).mapToDouble(t -> x[t]).toArray(),
            Arrays.stream(times).mapToDouble(t -> y[t - lag]).toArray(),
            run);
    double[] neighbours = new double[bins.size()];
    run.forEach(
        bins.size(),
        (i, turn) -> neighbours[i] = counter.meanNeighbours(range / bins.get(i) / 2, turn));
    return Optional.of(new Scale(range, neighbours));
  }

  /** Standard deviations above the minimum. Gaps, and all of a constant series, become NaN. */
  private static double[] standardized(double[] values) {
    double min = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    // Halves cannot overflow when subtracted. Subtracting first keeps a large offset out of s.
    double[] above =
        Arrays.stream(values).map(v -> Double.isFinite(v) ? v / 2 - min / 2 : Double.NaN).toArray();
    double sd = Spread.of(above).standardDeviation();
    return Arrays.stream(above).map(v -> v / sd).toArray();
  }
}
