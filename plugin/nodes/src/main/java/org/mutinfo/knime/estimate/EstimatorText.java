package org.mutinfo.knime.estimate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;

/**
 * Sets estimators up from one line, such as {@code bins=8,16; k=3}, in place of the {@link
 * EstimatorControls}. One flow variable can so bring other settings for each estimator.
 */
public final class EstimatorText {
  /** The title of a field that holds such a line. */
  public static final String TITLE = "Settings as text";

  /** What the field shows while it is empty. */
  public static final String PLACEHOLDER = "None. Example: k=5; transform=normal";

  /** The field's description. */
  public static final String HELP =
      """
      Sets the estimator from one flow variable. Unless it is empty, it replaces all the estimator's controls, and
      what it does not name has its default. It holds the command line's estimator flags as <tt>name=value</tt>,
      separated by semicolons: <tt>k=3,5; transform=normal</tt> or <tt>bins=16</tt> or <tt>criterion=C6</tt>.""";

  private EstimatorText() {}

  /**
   * The named estimators. An entry goes to each that has such a setting, unless it names one, as
   * {@code bspline.bins=10} does; that takes precedence.
   */
  static List<Estimator> parse(List<String> names, String text) {
    List<EstimatorKind> kinds = names.stream().map(EstimatorKind::named).distinct().toList();
    Map<String, String> entries = entries(text);
    for (String key : entries.keySet()) {
      if (kinds.stream().noneMatch(kind -> kind.accepts(key) || kind.accepts(ownName(kind, key)))) {
        throw new InputException(
            TITLE + ": there is no setting " + NumberList.quote(key) + ". " + available(kinds));
      }
    }
    return kinds.stream().map(kind -> kind.create(entriesFor(kind, entries))).toList();
  }

  private static Map<String, String> entries(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String entry : text.split(";", -1)) {
      if (entry.isBlank()) {
        continue;
      }
      String[] parts = entry.split("=", -1);
      if (parts.length != 2) {
        throw new InputException(
            TITLE
                + ": write "
                + NumberList.quote(entry.strip())
                + " as name=value, with a semicolon between entries.");
      }
      String key = parts[0].strip().toLowerCase(Locale.ROOT);
      if (entries.put(key, parts[1].strip()) != null) {
        throw new InputException(TITLE + ": " + NumberList.quote(key) + " is given twice.");
      }
    }
    return entries;
  }

  private static String ownName(EstimatorKind kind, String key) {
    String prefix = kind.name() + ".";
    return key.startsWith(prefix) ? key.substring(prefix.length()) : key;
  }

  private static Map<String, String> entriesFor(EstimatorKind kind, Map<String, String> entries) {
    Map<String, String> texts = new HashMap<>();
    for (EstimatorKind.Option option : kind.options()) {
      String value =
          entries.getOrDefault(kind.name() + "." + option.name(), entries.get(option.name()));
      if (value != null) {
        texts.put(option.name(), value);
      }
    }
    return texts;
  }

  private static String available(List<EstimatorKind> kinds) {
    return kinds.stream()
        .map(
            kind ->
                kind.name()
                    + " has "
                    + (kind.options().isEmpty()
                        ? "none"
                        : kind.options().stream()
                            .map(EstimatorKind.Option::name)
                            .collect(Collectors.joining(", "))))
        .collect(Collectors.joining("; ", "Of those chosen, ", "."));
  }
}
