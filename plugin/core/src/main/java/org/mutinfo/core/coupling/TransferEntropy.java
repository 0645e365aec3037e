package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.part.DivisibleStep;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.result.TransferColumns;
import org.mutinfo.core.surrogate.SharedPattern;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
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
    implements DivisibleStep {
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

  private static final int BYTES_PER_LINK = 320;
  private static final int BYTES_PER_DELAY = 120;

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
  public void run(Table input, Sink out, Ledger ledger, Run run) {
    SeriesColumns columns = new SeriesColumns(selection, input.schema());
    SeriesReader reader = new SeriesReader(columns, input, run);
    List<Transfer.Link> pairs = links.among(reader.names());
    double cells = (double) pairs.size() * transfer.lags().size();
    Limits.outputRows(cells * reader.count());
    long bytes = checkMemory(ledger.isWhole() ? pairs.size() : 0, run.threads());
    Map<List<String>, Transfer.Link> firsts = new HashMap<>();
    pairs.forEach(link -> firsts.putIfAbsent(link.names(), link));
    Set<Transfer.Link> looking = transfer.surrogates() > 0 ? Set.copyOf(firsts.values()) : Set.of();
    Map<List<String>, List<SharedPattern>> patterns = new HashMap<>();
    reader.mapPlaces(
        bytes / Double.BYTES,
        run,
        (entry, turn) ->
            ledger.collect(
                entry.number() * pairs.size(),
                pairs.size(),
                () ->
                    new TransferPairs(
                        transfer,
                        TermColumns.of(
                            entry, transfer.estimator().transform(), transfer.seed(), turn.part(0)),
                        pairs,
                        looking,
                        entry.key().byName(columns.keyColumns()).toString()),
                turn),
        (place, tested) -> {
          write(tested, place.rows(out, COLUMNS));
          for (TestedLink each : tested) {
            if (each.pattern() != null) {
              patterns
                  .computeIfAbsent(each.link().names(), first -> new ArrayList<>())
                  .add(each.pattern());
            }
          }
        });
    patterns.forEach(
        (names, found) -> SharedPattern.warn(found, run.about(names.toArray(String[]::new))));
  }

  /** The bytes of one series' results, if they fit beside the surrogates of the links at work. */
  private long checkMemory(int pairs, int threads) {
    long lags = transfer.lags().size();
    long surrogates = (long) Double.BYTES * transfer.surrogates();
    long results = pairs * (BYTES_PER_LINK + BYTES_PER_DELAY * lags + surrogates);
    long bytes = results + Math.max(1, Math.min(pairs, threads)) * lags * surrogates;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "These pairs, delays and surrogates need about %,d MB, too much for the Java heap (-Xmx). Ask for fewer at a time.",
              bytes >> 20));
    }
    return results;
  }

  /**
   * Writes the cells of {@link #COLUMNS} for the links of one series, which are tested together.
   */
  private void write(List<TestedLink> tested, Sink rows) {
    double[] maxima = TestedLink.maxima(tested);
    for (TestedLink link : tested) {
      int peak = link.peak(maxima);
      for (int i = 0; i < link.delays().size(); i++) {
        rows.add(row(link, i, maxima, i == peak));
      }
    }
  }

  private @Nullable Object[] row(TestedLink tested, int index, double[] maxima, boolean peak) {
    TestedLink.Delay delay = tested.delays().get(index);
    return new @Nullable Object[] {
      tested.link().target(),
      tested.link().source(),
      transfer.lags().get(index),
      inUnit(delay.cell().observed()),
      Sink.cell(delay.cell().corrected(maxima)),
      delay.surrogates() == 0 ? null : Boolean.toString(peak),
      Sink.cell(delay.cell().p()),
      inUnit(delay.cell().threshold(maxima)),
      inUnit(delay.mean()),
      inUnit(delay.sd()),
      delay.surrogates(),
      tested.history().length(),
      tested.history().far() == 0 ? null : tested.history().far(),
      Term.label(tested.link().given()),
      delay.points(),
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
