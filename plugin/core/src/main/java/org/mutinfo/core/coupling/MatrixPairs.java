package org.mutinfo.core.coupling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.part.Pieces;
import org.mutinfo.core.surrogate.NullDistribution;

/**
 * The numbered pairs of a {@link Matrix}, over columns that are prepared once. Any of them can be
 * found apart: {@link Finding#merge} makes the same bits of them.
 */
final class MatrixPairs implements Pieces<Finding> {
  static final int BYTES_PER_ROW = 160;

  private final Matrix matrix;
  private final List<Series> columns;

  /** The target's position, or -1. */
  private final int target;

  private final List<Integer> lags;
  private final RowOrder order;

  /** Looks at each column, and warns of what concerns them all. See {@link Matrix#couplings}. */
  MatrixPairs(Matrix matrix, List<Series> columns, @Nullable String target, Run run) {
    this.matrix = matrix;
    this.columns = List.copyOf(columns);
    List<String> names = columns.stream().map(Series::name).toList();
    this.target = target == null ? -1 : names.indexOf(target);
    check(names, target);
    lags =
        matrix.lags().stream()
            .flatMap(lag -> target == null ? Stream.of(lag, -lag) : Stream.of(lag))
            .distinct()
            .toList();
    order = new RowOrder(columns, matrix.timed(), matrix.seed(), run);
    order.warn(target, run);
    columns.forEach(column -> warn(column, run));
    if (matrix.surrogates() > 0 && NullDistribution.LEVEL * (matrix.surrogates() + 1) < 1) {
      run.warn(
          "With fewer than 19 surrogates no p can reach 0.05, so no pair is significant or has a leader; ask for more, such as 199.");
    }
  }

  private void check(List<String> names, @Nullable String targetName) {
    if (names.size() < 2) {
      throw new InputException(
          "A matrix needs at least two columns of values, but there is "
              + (names.isEmpty() ? "none" : "only " + NumberList.quote(names.get(0)))
              + ".");
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw new InputException("The columns of a matrix need distinct names.");
    }
    if (targetName != null && target < 0) {
      throw new InputException(
          "The target " + NumberList.quote(targetName) + " is not among the columns.");
    }
    if (columns.stream().map(column -> column.values().length).distinct().count() > 1) {
      throw new InputException("The columns of a matrix must be equally long.");
    }
    columns.forEach(matrix.estimator()::check);
  }

  /** Says once what each of a column's pairs would say. */
  private void warn(Series column, Run run) {
    Sample alone = Sample.ofPrepared(List.of(column));
    alone.warnOfGapsAndTies(run);
    if (PairSearch.isBarren(column)) {
      matrix.estimator().estimate(alone, List.of(0), column.about(run.part(0)));
    }
  }

  @Override
  public long bytesPerPiece() {
    return (long) BYTES_PER_ROW * columns.get(0).values().length;
  }

  @Override
  public Finding compute(int pair, Run run) {
    return search(pair).find(run);
  }

  @Override
  public void write(Finding finding, DataOutput out) throws IOException {
    finding.write(out);
  }

  @Override
  public Finding read(int pair, DataInput in) throws IOException {
    return Finding.read(in);
  }

  /** The pairs go (0, 1), (0, 2), (1, 2), (0, 3) and so on, or past the target. */
  private PairSearch search(int pair) {
    int second =
        target >= 0 ? pair + (pair < target ? 0 : 1) : (int) ((1 + Math.sqrt(1 + 8.0 * pair)) / 2);
    int first = target >= 0 ? target : (int) (pair - second * (second - 1L) / 2);
    return new PairSearch(matrix, columns.get(first), columns.get(second), lags, order);
  }
}
