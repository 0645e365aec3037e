package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Coordinates;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.numeric.neighbour.KdTree;
import org.mutinfo.core.pipeline.SeriesReader;

/** The columns of one series of a table, prepared once for any number of terms. Thread-safe. */
public final class TermColumns {
  private final Map<String, Coordinates> columns = new HashMap<>();
  private final int length;

  /** Prepares equally long columns, and warns of gaps and of constant ones. */
  public TermColumns(Map<String, double[]> values, Transform transform, int seed, Run run) {
    length = values.values().iterator().next().length;
    values.forEach(
        (name, column) -> {
          Series series = Series.of(column, name, seed, run);
          Sample.ofPrepared(List.of(series)).warnOfGapsAndTies(run);
          Coordinates coordinates = new Coordinates(series, transform, run);
          if (!coordinates.varies() && Arrays.stream(column).filter(Double::isFinite).count() > 1) {
            series
                .about(run)
                .warn(
                    "{column} is constant{each}, so it tells nothing; check that it is the column you meant.");
          }
          columns.put(name, coordinates);
        });
  }

  static TermColumns of(SeriesReader.Entry entry, Transform transform, int seed, Run run) {
    Map<String, double[]> values = new LinkedHashMap<>();
    entry.columns().forEach(column -> values.put(column.name(), column.values()));
    return new TermColumns(values, transform, seed, run);
  }

  int length() {
    return length;
  }

  Coordinates column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  /** The rows t in which every term has a value. */
  int[] rows(List<Term> terms) {
    int first = Math.max(0, terms.stream().mapToInt(Term::lag).max().orElse(0));
    int end = length + Math.min(0, terms.stream().mapToInt(Term::lag).min().orElse(0));
    IntStream rows = IntStream.range(first, end);
    for (Term term : terms) {
      double[] values = column(term.column()).values();
      rows = rows.filter(t -> !Double.isNaN(values[t - term.lag()]));
    }
    return rows.toArray();
  }

  /** The coordinates in these rows of those terms that are not constant. */
  double[][] axes(List<Term> terms, int[] rows) {
    return terms.stream()
        .filter(term -> column(term.column()).varies())
        .map(term -> axis(term, rows))
        .toArray(double[][]::new);
  }

  double[] axis(Term term, int[] rows) {
    double[] values = column(term.column()).values();
    double[] axis = new double[rows.length];
    Arrays.setAll(axis, i -> values[rows[i] - term.lag()]);
    return axis;
  }

  /** The points of a question. A term that is also a condition adds nothing, and is left out. */
  Cloud cloud(Question question) {
    Limits.memory(length, bytesPerRow(question.terms().size()));
    int[] rows = rows(question.terms());
    Predicate<Term> open = term -> !question.given().contains(term);
    return new Cloud(
        axes(question.a().stream().filter(open).toList(), rows),
        axes(question.b().stream().filter(open).toList(), rows),
        axes(question.given(), rows),
        rows);
  }

  /** What one estimate of so many terms may need. */
  long bytes(int terms) {
    return (long) length * bytesPerRow(terms);
  }

  private static int bytesPerRow(int terms) {
    return 64 + Double.BYTES * terms + KdTree.bytesPerPoint(terms);
  }
}
