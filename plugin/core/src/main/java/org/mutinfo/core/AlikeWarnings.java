package org.mutinfo.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Folds warnings that differ only in the columns that they name. A table of 200 columns then gets
 * one sentence for each cause, and not one for each column or pair.
 */
public final class AlikeWarnings {
  /** A column or a pair, as {@link Run#about} names them. */
  private static final Pattern SUBJECT = Pattern.compile("(?<![^ ])'.*?'( with '.*?')?(?![^ ,;])");

  /**
   * Columns that share something, as {@link #listed} names them. Each window has a list of its own.
   */
  private static final Pattern LIST = Pattern.compile("^'.*?'(, '.*?')* and ('.*?'|[\\d,]+ more) ");

  /** Each pair has a best lag of its own, and each window a period. */
  private static final Pattern FIGURE = Pattern.compile("at lag -?\\d+|about [\\d.]+ rows");

  private static final int NAMED = 3;

  private AlikeWarnings() {}

  /** Some names, and the number of the others: {@code 'a', 'b', 'c' and 12 more}. */
  public static String listed(List<String> names) {
    int shown = names.size() > NAMED + 1 ? NAMED : names.size() - 1;
    String last =
        names.size() > NAMED + 1
            ? String.format(Locale.ROOT, "%,d more", names.size() - NAMED)
            : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /**
   * The same texts and counts in the same order, but for three or more of a kind: the first names
   * the rest.
   */
  static List<Map.Entry<String, Long>> folded(List<Map.Entry<String, Long>> warnings) {
    Map<String, List<Map.Entry<String, Long>>> kinds = new LinkedHashMap<>();
    for (Map.Entry<String, Long> warning : warnings) {
      Pattern names = LIST.matcher(warning.getKey()).find() ? LIST : SUBJECT;
      String kind =
          FIGURE.matcher(names.matcher(warning.getKey()).replaceFirst("")).replaceFirst("");
      kinds.computeIfAbsent(kind, first -> new ArrayList<>()).add(warning);
    }
    return kinds.values().stream().flatMap(AlikeWarnings::fold).toList();
  }

  private static Stream<Map.Entry<String, Long>> fold(List<Map.Entry<String, Long>> alike) {
    if (LIST.matcher(alike.get(0).getKey()).find()) {
      return Stream.of(Collections.max(alike, Map.Entry.comparingByValue()));
    }
    List<String> subjects =
        alike.stream()
            .flatMap(warning -> SUBJECT.matcher(warning.getKey()).results().limit(1))
            .map(MatchResult::group)
            .distinct()
            .toList();
    if (subjects.size() < NAMED) {
      return alike.stream();
    }
    String all = subjects.get(0) + " (like " + listed(subjects.subList(1, subjects.size())) + ")";
    return Stream.of(
        Map.entry(
            SUBJECT.matcher(alike.get(0).getKey()).replaceFirst(Matcher.quoteReplacement(all)),
            alike.get(0).getValue()));
  }
}
