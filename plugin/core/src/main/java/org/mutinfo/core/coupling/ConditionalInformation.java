package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * I(column; with | given) for each series of a table, or a column's partial auto-information with a
 * row for each lag.
 *
 * @param selection the columns of all the terms, which are read together
 * @param column the terms of one side; for partial auto-information, one column without a lag
 * @param with the terms of the other side; none for partial auto-information
 * @param given the conditions
 * @param lags of partial auto-information; otherwise none
 * @param estimator the method and its settings
 * @param unit of the {@code mi} column
 * @param seed breaks ties
 */
public record ConditionalInformation(
    SeriesSelection selection,
    List<Term> column,
    List<Term> with,
    List<Term> given,
    List<Integer> lags,
    TermEstimator estimator,
    Unit unit,
    int seed)
    implements Step {
  /** The lags of partial auto-information, unless others are given. Each lag is one more term. */
  public static final String USUAL_LAGS = "1..5";

  /** The conditions that were asked for. */
  static final Column GIVEN = new Column("given", Column.Type.TEXT);

  /** The columns that follow the group columns. */
  public static final List<Column> COLUMNS =
      List.of(
          Place.COLUMN,
          Place.WITH,
          GIVEN,
          Columns.ESTIMATOR,
          Columns.SETTING,
          Columns.LAG,
          Columns.PAIRS,
          Columns.UNIT,
          Columns.MI);

  /** Refuses what asks nothing. */
  public ConditionalInformation {
    List<Question> unused = questions(column, with, given, lags);
  }

  private static List<Question> questions(
      List<Term> column, List<Term> with, List<Term> given, List<Integer> lags) {
    for (Term term : Term.joined(column, with)) {
      if (given.contains(term)) {
        throw new InputException(
            NumberList.quote(term.label())
                + " is also a condition, so it can add nothing. Leave it out of one list, or change its lag.");
      }
    }
    if (lags.isEmpty()) {
      return List.of(new Question(column, with, given));
    }
    if (column.size() != 1 || column.get(0).lag() != 0 || !with.isEmpty()) {
      throw new InputException(
          "Partial auto-information takes one column without a lag. For other terms, give the second side too.");
    }
    return lags.stream().map(lag -> Question.partial(column.get(0).column(), lag, given)).toList();
  }

  @Override
  public Schema schema(Schema input) {
    return new SeriesColumns(selection, input).output(COLUMNS);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    List<Question> questions = questions(column, with, given, lags);
    int terms =
        questions.stream().mapToInt(question -> question.terms().size()).max().orElseThrow();
    String[] names =
        Term.joined(column, with).stream().map(Term::column).distinct().toArray(String[]::new);
    SeriesReader reader =
        new SeriesReader(new SeriesColumns(selection, input.schema()), input, run);
    Limits.outputRows((double) questions.size() * reader.count());
    reader.mapPlaces(
        (long) questions.size() * COLUMNS.size(),
        run,
        (entry, turn) -> {
          TermColumns columns = TermColumns.of(entry, estimator.transform(), seed, turn.part(0));
          @Nullable Object[][] rows = new Object[questions.size()][];
          turn.about(names)
              .forEach(
                  rows.length,
                  columns.bytes(terms),
                  (i, part) -> rows[i] = row(columns, questions.get(i), part));
          return rows;
        },
        (place, rows) -> Arrays.stream(rows).forEach(place.rows(out, COLUMNS)::add));
  }

  private @Nullable Object[] row(TermColumns columns, Question question, Run run) {
    Cloud cloud = columns.cloud(question);
    return new @Nullable Object[] {
      Term.label(column),
      with.isEmpty() ? null : Term.label(with),
      Term.label(given),
      estimator.name(),
      estimator.setting(),
      question.b().get(0).lag() - question.a().get(0).lag(),
      cloud.size(),
      unit.label(),
      Sink.cell(unit.fromNats(estimator.reviewed(cloud, run)))
    };
  }
}
