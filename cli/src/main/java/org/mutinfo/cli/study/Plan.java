package org.mutinfo.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Unit;
import org.mutinfo.core.study.Cell;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;

/**
 * All that decides a checkpoint's content, in a form that can be written down and read back.
 *
 * @param grid with the range of realizations that this run covers
 * @param total the realizations of the whole study, of which the range may be a part
 * @param methods the estimators' settings, in order
 * @param lags in order
 * @param unit of the results
 * @param referenceLength 0 for no reference
 */
record Plan(
    Grid grid,
    int total,
    List<Method> methods,
    List<Integer> lags,
    Unit unit,
    int referenceLength) {
  private static final int LONGEST_QUOTE = 60;

  /** An estimator's name with a setting's label. */
  record Method(String estimator, String setting) {
    @Override
    public String toString() {
      return estimator + " " + setting;
    }
  }

  /**
   * Trials that follow each other in a checkpoint.
   *
   * @param start the number of trials before them
   */
  record Stretch(Cell cell, Realizations range, boolean isReference, long start) {
    /** The number of a realization's trial, as a piece of the plan's work. */
    long piece(int realization) {
      return start + realization - range.first();
    }
  }

  Plan {
    if (grid.realizations().last() > total) {
      throw new InputException(
          String.format(
              "The range %s goes past the study's %s realizations. Raise --realizations.",
              grid.realizations(), total));
    }
  }

  static Plan of(Study study, int total, int referenceLength) {
    List<Method> methods =
        study.estimators().stream()
            .flatMap(e -> e.settings().stream().map(s -> new Method(e.name(), s.label())))
            .toList();
    return new Plan(study.grid(), total, methods, study.lags(), study.unit(), referenceLength);
  }

  /** Reads what {@link #fields} wrote. */
  static Plan parse(Map<String, String> fields) {
    Function<String, String> text = name -> fields.getOrDefault(name, "");
    Grid grid =
        new Grid(
            Systems.parseList(text.apply("system")),
            NumberList.integers("length", text.apply("length"), 1, Limits.LENGTH),
            NumberList.decimals("noise", text.apply("noise")),
            range("range", text.apply("range")),
            NumberList.integer("seed", text.apply("seed"), Integer.MIN_VALUE, Integer.MAX_VALUE));
    List<Method> methods =
        NumberList.entries("estimators", text.apply("estimators")).stream()
            .map(entry -> entry.split(" ", 2))
            .map(words -> new Method(words[0], words.length > 1 ? words[1] : ""))
            .toList();
    return new Plan(
        grid,
        NumberList.integer("realizations", text.apply("realizations"), 1, Limits.REALIZATIONS),
        methods,
        NumberList.lags(text.apply("lags")),
        Unit.parse(text.apply("unit")),
        NumberList.integer("reference-length", text.apply("reference-length"), 0, Limits.LENGTH));
  }

  /** Reads {@code 251..500}, or one number. */
  static Realizations range(String name, String text) {
    String[] ends = text.split("\\.\\.", 2);
    int first = NumberList.integer(name, ends[0], 1, Limits.REALIZATIONS);
    return new Realizations(
        first, NumberList.integer(name, ends[ends.length - 1], first, Limits.REALIZATIONS));
  }

  /** The values as text, named after their flags. Checkpoints hold these: keep them readable. */
  Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("system", joined(grid.systems(), DynamicalSystem::label));
    fields.put("length", joined(grid.lengths(), String::valueOf));
    fields.put("noise", joined(grid.noises(), Label::number));
    fields.put("realizations", String.valueOf(total));
    fields.put("range", grid.realizations().toString());
    fields.put("estimators", joined(methods, Method::toString));
    fields.put("lags", joined(lags, String::valueOf));
    fields.put("unit", unit.label());
    fields.put("seed", String.valueOf(grid.seed()));
    fields.put("reference-length", String.valueOf(referenceLength));
    return fields;
  }

  /** The same study with other realizations. */
  Plan with(Realizations range, int newTotal) {
    return new Plan(grid.with(range), newTotal, methods, lags, unit, referenceLength);
  }

  /** The reference belongs to the range that starts at 1, so that parts compute it once. */
  boolean hasReference() {
    return referenceLength > 0 && grid.realizations().first() == 1;
  }

  /** The names whose {@link Revisions} decide the numbers in these cells. */
  Set<String> arithmetic(List<Cell> cells) {
    Set<String> names = new TreeSet<>();
    methods.forEach(method -> names.add(method.estimator()));
    cells.stream().map(Cell::system).distinct().map(Revisions::name).forEach(names::add);
    if (cells.stream().anyMatch(cell -> cell.noise() > 0)) {
      names.add(Revisions.NOISE);
    }
    return names;
  }

  long summaryRows() {
    return (long) grid.cells().size() * methods.size() * lags.size();
  }

  /** The checkpoint's trials, in order. */
  List<Stretch> stretches() {
    List<Stretch> all = new ArrayList<>();
    long start = 0;
    for (Cell cell : grid.cells()) {
      all.add(new Stretch(cell, grid.realizations(), false, start));
      start += grid.realizations().count();
    }
    if (hasReference()) {
      Grid reference = grid.reference(referenceLength);
      for (Cell cell : reference.cells()) {
        all.add(new Stretch(cell, reference.realizations(), true, start++));
      }
    }
    return all;
  }

  /** The first value that differs, as in {@code seed is 1 there, but 2 here}. */
  Optional<String> difference(String where, Plan other, String otherWhere) {
    Map<String, String> others = other.fields();
    for (Map.Entry<String, String> field : fields().entrySet()) {
      String mine = field.getValue();
      String theirs = others.getOrDefault(field.getKey(), "");
      if (!mine.equals(theirs)) {
        return Optional.of(
            String.format(
                "%s: %s %s, but %s %s",
                field.getKey(), excerpt(mine, theirs), where, excerpt(theirs, mine), otherWhere));
      }
    }
    return Optional.empty();
  }

  /** A long list from the entry before the one at which it parts from the other. */
  private static String excerpt(String list, String other) {
    int same = 0;
    while (same < Math.min(list.length(), other.length())
        && list.charAt(same) == other.charAt(same)) {
      same++;
    }
    boolean isLong = Math.max(list.length(), other.length()) > LONGEST_QUOTE;
    int from = isLong ? list.lastIndexOf(',', same - 1) + 1 : 0;
    int to = Math.min(list.length(), Math.max(from + LONGEST_QUOTE, same + 10));
    return (from > 0 ? "'..." : "'")
        + list.substring(from, to)
        + (to < list.length() ? "...'" : "'");
  }

  private static <T> String joined(List<T> entries, Function<T, String> text) {
    return entries.stream().map(text).collect(Collectors.joining(","));
  }
}
