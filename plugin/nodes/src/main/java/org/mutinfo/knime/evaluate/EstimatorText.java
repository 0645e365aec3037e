package org.mutinfo.knime.evaluate;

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
import org.mutinfo.core.estimator.Transform;

/**
 * Sets estimators up from one line, such as {@code bins=8,16; k=3}, for the nodes that can run any
 * of them. It goes by the core's registry, so a new estimator needs no change in those nodes.
 */
final class EstimatorText {
  /** The title of a field that holds such a line. */
  static final String TITLE = "Estimator settings";

  /** What the field shows while it is empty. */
  static final String PLACEHOLDER = "Defaults. Example: k=5; transform=normal";

  /** The field's description. */
  static final String HELP =
      """
      Empty for the defaults. Otherwise entries of the form <tt>name=value</tt>, separated by semicolons, such as
      <tt>k=3,5; transform=normal</tt> or <tt>bins=16</tt> or <tt>criterion=C6</tt>. They mean what they do in the
      estimator's own node. The table in this node's description lists them all.""";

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

  /** Every estimator's settings, as a table for a node description. */
  static String table() {
    StringBuilder table =
        new StringBuilder("<h4>" + TITLE + "</h4><p>Defaults are in brackets.</p><table>");
    table.append("<tr><th>Estimator</th><th>Name</th><th>Meaning</th></tr>");
    for (EstimatorKind kind : EstimatorKind.all()) {
      for (EstimatorKind.Option option : kind.options()) {
        boolean shared = option.equals(Transform.OPTION);
        if (shared && !kind.name().equals("auto")) {
          continue;
        }
        String help = option.help().replace("&", "&amp;").replace("<", "&lt;");
        table.append(
            "<tr><td>%s</td><td><tt>%s</tt></td><td>%s</td></tr>"
                .formatted(
                    shared ? "all" : kind.name(),
                    option.name() + (option.isSwitch() ? "=true" : ""),
                    help));
      }
    }
    return table.append("</table>").toString();
  }
}
