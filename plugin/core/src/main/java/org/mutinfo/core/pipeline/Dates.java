package org.mutinfo.core.pipeline;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads dates and times of day, in their usual spellings, as seconds. What is neither is NaN. */
final class Dates {
  static final double DAY = 86_400;

  private static final int LONGEST = 80;
  private static final String FRACTION = "(\\d\\d(?:[.,]\\d+)?)";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<!\\d)(\\d{1,2}):(\\d\\d)(?::"
              + FRACTION
              + ")?\\s*(?:([ap])\\.?m\\.?)?"
              + "\\s*(?:(z|utc|gmt)?\\s*(?:([+-])(\\d\\d):?(\\d\\d)?)?)(?:\\[.*]|\\s[a-z]{3,4}\\b)?");

  /** A clock alone may also run past 24 hours, or have points for colons. */
  private static final Pattern LONE_CLOCK =
      Pattern.compile("(\\d{1,6})[:.](\\d\\d)[:.]" + FRACTION + "|(\\d{1,3}):(\\d\\d\\.\\d+)");

  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:1[6-9]|2[01])\\d\\d)(\\d\\d)(?:(\\d\\d)(?:[t_ ]?(\\d\\d)(?:(\\d\\d)(\\d\\d)?)?z?)?)?");
  private static final Pattern WEEK = Pattern.compile("(\\d{4})-?w([0-5]\\d)(?:-?([1-7]))?");
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern FILLER =
      Pattern.compile(
          "t|st|nd|rd|th|of|at|de|[mq年月日년월일]|(mon|tue|wed|thu|fri|sat|sun)(|s|rs?|[a-z]*day)");

  /** English, and the German, French, Spanish, Italian and Dutch names that start otherwise. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan|jän|ene|gen",
              "feb|fév|fev",
              "mar|mär|mrz|mrt|maa",
              "apr|avr|abr",
              "may|mai|mag|mei",
              "jun|juin|giu",
              "jul|juil|lug",
              "aug|aoû|aou|ago",
              "sep|set",
              "oct|okt|ott",
              "nov",
              "dec|dez|déc|dic")
          .map(Pattern::compile)
          .toList();

  private Dates() {}

  /** The seconds since 1970. {@code dayFirst} says how 01/02/2024 is read; 01.02.2024 always is. */
  static double seconds(String cell, boolean dayFirst) {
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    if (isPlainIso(cell)) {
      return of(digits(cell, 0, 4), digits(cell, 5, 7), digits(cell, 8, 10))
          + clock(digits(cell, 11, 13), digits(cell, 14, 16), digits(cell, 17, 19));
    }
    String text = cell.strip().toLowerCase(Locale.ROOT);
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      double day = compact.group(3) == null ? 1 : part(compact, 3);
      return of(part(compact, 1), part(compact, 2), day)
          + clock(part(compact, 4), part(compact, 5), part(compact, 6));
    }
    Matcher week = WEEK.matcher(text);
    if (week.matches()) {
      // The first week is the one with the 4th of January.
      LocalDate fourth = LocalDate.of((int) part(week, 1), 1, 4);
      return DAY
          * ((double) fourth.toEpochDay()
              - fourth.getDayOfWeek().getValue()
              + 7 * (part(week, 2) - 1)
              + Math.max(1, part(week, 3)));
    }
    Matcher clock = CLOCK.matcher(text);
    return clock.find()
        ? date(text.substring(0, clock.start()) + " " + text.substring(clock.end()), dayFirst)
            + clock(clock)
        : date(text, dayFirst);
  }

  /** The seconds since midnight, of a cell that holds no date. */
  static double timeOfDay(String cell) {
    String text = cell.strip().toLowerCase(Locale.ROOT);
    Matcher lone = LONE_CLOCK.matcher(text);
    if (lone.matches()) {
      return 3600 * part(lone, 1)
          + 60 * (part(lone, 2) + part(lone, 4))
          + part(lone, 3)
          + part(lone, 5);
    }
    Matcher clock = CLOCK.matcher(text);
    return clock.matches() ? clock(clock) : Double.NaN;
  }

  /** Whether a cell says how far it is from UTC, to which it is then converted. */
  static boolean hasZone(String cell) {
    Matcher clock = CLOCK.matcher(cell.toLowerCase(Locale.ROOT));
    return clock.find() && (clock.group(5) != null || clock.group(6) != null);
  }

  /** The start of a day, if there is such a day. */
  static double of(double year, double month, double day) {
    if (!(year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) {
      return Double.NaN;
    }
    YearMonth whole = YearMonth.of((int) year, (int) month);
    return day > whole.lengthOfMonth()
        ? Double.NaN
        : DAY * (double) whole.atDay((int) day).toEpochDay();
  }

  /** The commonest spelling, up to the day, the minute or the second, is read without patterns. */
  private static boolean isPlainIso(String cell) {
    boolean fits = cell.length() == 10 || cell.length() == 16 || cell.length() == 19;
    for (int i = 0; fits && i < cell.length(); i++) {
      char expected = "0000-00-00T00:00:00".charAt(i);
      char c = cell.charAt(i);
      fits =
          expected == '0' ? c >= '0' && c <= '9' : c == expected || (expected == 'T' && c == ' ');
    }
    return fits;
  }

  private static int digits(String cell, int from, int to) {
    return to > cell.length() ? 0 : Integer.parseInt(cell, from, to, 10);
  }

  private static double date(String text, boolean dayFirst) {
    List<String> digits = new ArrayList<>();
    int named = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (word.charAt(0) <= '9') {
        digits.add(word);
      } else if (!FILLER.matcher(word).matches()) {
        named = named > 0 ? 0 : month(word);
        if (named == 0) {
          return Double.NaN;
        }
      }
    }
    int parts = digits.size() + Math.min(named, 1);
    if (parts < 2
        || parts > 3
        || digits.stream().anyMatch(d -> d.length() == 3 || d.length() > 4)) {
      return Double.NaN;
    }
    boolean yearFirst = digits.get(0).length() == 4;
    String written = digits.remove(yearFirst ? 0 : digits.size() - 1);
    int year = Integer.parseInt(written);
    year += written.length() == 4 ? 0 : year < 69 ? 2000 : 1900;
    int first = digits.isEmpty() ? 1 : Integer.parseInt(digits.get(0));
    if (named > 0) {
      return of(year, named, first);
    }
    if (parts == 2) {
      // 2024.5 is a number, and 3-4 may be anything.
      boolean plain = written.length() == 4 && !text.contains(".") && !text.contains(",");
      return plain ? of(year, text.contains("q") ? 3 * first - 2 : first, 1) : Double.NaN;
    }
    int second = Integer.parseInt(digits.get(1));
    return !yearFirst && (dayFirst || text.contains("."))
        ? of(year, second, first)
        : of(year, first, second);
  }

  private static int month(String word) {
    return 1
        + IntStream.range(0, 12)
            .filter(m -> MONTHS.get(m).matcher(word).lookingAt())
            .findFirst()
            .orElse(-1);
  }

  private static double clock(Matcher clock) {
    double hours = part(clock, 1);
    if (clock.group(4) != null) {
      hours = hours % 12 + (clock.group(4).equals("p") ? 12 : 0);
    }
    double offset =
        ("-".equals(clock.group(6)) ? -60 : 60) * (60 * part(clock, 7) + part(clock, 8));
    return clock(hours, part(clock, 2), part(clock, 3)) - offset;
  }

  private static double clock(double hours, double minutes, double seconds) {
    return hours > 24 || minutes > 59 || seconds >= 61
        ? Double.NaN
        : 60 * (60 * hours + minutes) + seconds;
  }

  private static double part(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
