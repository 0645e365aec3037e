package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.result.TransferColumns;
import org.mutinfo.core.surrogate.NullDistribution;
import org.mutinfo.core.surrogate.SharedPattern;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * {@link Transfer} for each series of a table: a row for each ordered pair and delay. {@code
 * p_corrected} holds the level over all the rows of a series together.
 *
 * @param selection the columns of the pairs and of the conditions, which are read together
 * @param links the pairs to compute, from the names of the columns that were read
 * @param transfer what is computed for each
 * @param unit of the estimates
 */
public record TransferEntropy(SeriesSelection selection, Links links, Transfer transfer, Unit unit)
    implements Step {
  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      List.of(
          Place.COLUMN,
          Place.WITH,
          Columns.LAG,
          Columns.MI,
          ResultColumns.P_CORRECTED,
          TransferColumns.PEAK,
          ResultColumns.P,
          ResultColumns.decimal("threshold"),
          ResultColumns.decimal("surrogate_mean"),
          ResultColumns.decimal("surrogate_sd"),
          ResultColumns.SURROGATES,
          TransferColumns.HISTORY,
          TransferColumns.FAR_LAG,
          ConditionalInformation.GIVEN,
          Columns.PAIRS,
          Columns.UNIT,
          Columns.ESTIMATOR,
          Columns.SETTING);

  /** Refuses too many terms. */
  public TransferEntropy {
    Term.requireFew(transfer.terms(links.given().size()));
  }

  @Override
  public Schema schema(Schema input) {
    SeriesColumns columns = new SeriesColumns(selection, input);
    List<Transfer.Link> unused = links.among(columns.names());
    return columns.output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    SeriesColumns columns = new SeriesColumns(selection, input.schema());
    SeriesReader reader = new SeriesReader(columns, input, run);
    List<Transfer.Link> pairs = links.among(reader.names());
    double cells = (double) pairs.size() * transfer.lags().size();
    Limits.outputRows(cells * reader.count());
    if (3 * Double.BYTES * cells * transfer.surrogates() > Runtime.getRuntime().maxMemory() / 2.0) {
      throw new InputException(
          "Pairs times delays times surrogates is too much for the Java heap (-Xmx). Ask for fewer at a time.");
    }
    Map<List<String>, List<SharedPattern>> patterns = new ConcurrentHashMap<>();
    reader.mapPlaces(
        Math.round(cells) * COLUMNS.size(),
        run,
        (entry, turn) -> {
          TermColumns prepared =
              TermColumns.of(
                  entry, transfer.estimator().transform(), transfer.seed(), turn.part(0));
          String key = entry.key().byName(columns.keyColumns()).toString();
          Transfer.Result[] results = new Transfer.Result[pairs.size()];
          turn.forEach(
              results.length,
              (i, part) -> results[i] = transfer.of(prepared, pairs.get(i), key, part));
          if (transfer.surrogates() > 0) {
            notePatterns(prepared, pairs, patterns, turn.part(0));
          }
          return rows(List.of(results));
        },
        (place, rows) -> rows.forEach(place.rows(out, COLUMNS)::add));
    patterns.forEach(
        (names, found) -> SharedPattern.warn(found, run.about(names.toArray(String[]::new))));
  }

  /** A trend or a season is a driver of both columns that nobody has made a condition. */
  private static void notePatterns(
      TermColumns columns,
      List<Transfer.Link> pairs,
      Map<List<String>, List<SharedPattern>> patterns,
      Run run) {
    pairs.stream()
        .map(pair -> Stream.of(pair.source(), pair.target()).sorted().toList())
        .distinct()
        .forEach(
            names ->
                patterns
                    .computeIfAbsent(
                        names, first -> Collections.synchronizedList(new ArrayList<>()))
                    .add(
                        SharedPattern.of(
                            names.stream().map(name -> columns.column(name).series()).toList(),
                            run)));
  }

  /** The cells of {@link #COLUMNS} for the links of one series, which are tested together. */
  public List<@Nullable Object[]> rows(List<Transfer.Result> results) {
    int lags = transfer.lags().size();
    double[] observed =
        results.stream().flatMapToDouble(result -> Arrays.stream(result.nats)).toArray();
    double[][] rivals = new double[transfer.surrogates()][observed.length];
    for (int s = 0; s < rivals.length; s++) {
      Arrays.fill(rivals[s], Double.NaN);
      for (int r = 0; r < results.size(); r++) {
        if (s < results.get(r).surrogates.length) {
          System.arraycopy(results.get(r).surrogates[s], 0, rivals[s], r * lags, lags);
        }
      }
    }
    NullDistribution test = new NullDistribution(observed, rivals);
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int r = 0; r < results.size(); r++) {
      int first = r * lags;
      int peak =
          IntStream.range(first, first + lags)
              .filter(cell -> test.corrected(cell) <= NullDistribution.LEVEL)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      cell -> observed[cell] - test.values(cell).average().orElseThrow()))
              .orElse(-1);
      for (int i = 0; i < lags; i++) {
        rows.add(row(results.get(r), i, test, first + i, first + i == peak));
      }
    }
    return rows;
  }

  private @Nullable Object[] row(
      Transfer.Result result, int index, NullDistribution test, int cell, boolean peak) {
    Summary rivals = Summary.of(test.values(cell).toArray());
    return new @Nullable Object[] {
      result.link.target(),
      result.link.source(),
      transfer.lags().get(index),
      inUnit(result.nats[index]),
      Sink.cell(test.corrected(cell)),
      rivals.count() == 0 ? null : Boolean.toString(peak),
      Sink.cell(test.p(cell)),
      inUnit(test.threshold(cell)),
      inUnit(rivals.mean()),
      inUnit(rivals.sd()),
      rivals.count(),
      result.history.length(),
      result.history.far() == 0 ? null : result.history.far(),
      Term.label(result.link.given()),
      result.points[index],
      unit.label(),
      transfer.estimator().name(),
      new Label(transfer.estimator().setting())
          .with("source-history", transfer.sourceHistory(), 1)
          .text()
    };
  }

  private @Nullable Double inUnit(double nats) {
    return Sink.cell(unit.fromNats(nats));
  }
}
