package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.pipeline.ColumnSet;

/**
 * A column's value some rows earlier, written {@code y@2}.
 *
 * @param column its name
 * @param lag in rows; a negative one looks ahead
 */
public record Term(String column, int lag) {
  /** The most terms of one question. Neighbours need far more rows than anyone has for so many. */
  public static final int MOST = 64;

  /** Refuses a lag that no series could have. */
  public Term {
    Limits.within("The lag of " + NumberList.quote(column), lag, -Limits.LENGTH, Limits.LENGTH);
  }

  /** Reads a list such as {@code x,y@2,z@1..3}. A name that holds an @ needs a lag after it. */
  public static List<Term> parse(String name, String text) {
    List<Term> terms = new ArrayList<>();
    for (String entry : NumberList.entries(name, text)) {
      int at = entry.lastIndexOf('@');
      if (at == 0) {
        throw new InputException(
            name + ": " + NumberList.quote(entry) + " needs a column before the @.");
      }
      String column = at < 0 ? entry : entry.substring(0, at).strip();
      String lags = at < 0 ? "0" : entry.substring(at + 1);
      NumberList.integers(
              name + ", the lag in " + NumberList.quote(entry), lags, -Limits.LENGTH, Limits.LENGTH)
          .forEach(lag -> terms.add(new Term(column, lag)));
    }
    return terms;
  }

  /** The columns to read for these, or for all if null, and for some terms. */
  public static ColumnSet together(@Nullable List<String> columns, List<Term> terms) {
    return ColumnSet.together(
        columns == null
            ? null
            : Stream.concat(columns.stream(), terms.stream().map(Term::column)).toList());
  }

  /** So many successive lags of a column, from the first on. */
  static List<Term> successive(String column, int first, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Term(column, first + i)).toList();
  }

  static List<Term> joined(List<Term> first, List<Term> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** The list as {@link #parse} reads it, or {@code none}. */
  static String label(List<Term> terms) {
    return terms.isEmpty()
        ? "none"
        : terms.stream().map(Term::label).collect(Collectors.joining(","));
  }

  static void requireFew(long count) {
    if (count > MOST) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "That makes %,d terms, and the limit is %d. Use fewer columns, lags or history.",
              count,
              MOST));
    }
  }

  /** The same lag of another column. */
  public Term of(String other) {
    return new Term(other, lag);
  }

  String label() {
    return lag == 0 && column.indexOf('@') < 0 ? column : column + "@" + lag;
  }
}
