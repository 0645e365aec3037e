package org.mutinfo.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.choices.StringChoice;

/**
 * Saves the entries that are picked from a list as one text with commas, which a String flow
 * variable can replace as a whole.
 */
public abstract class CommaList implements NodeParametersPersistor<String[]> {
  private final String key;

  /** Saves under this key. */
  protected CommaList(String key) {
    this.key = key;
  }

  /** The entries of a text. They are checked where they are used. */
  public static String[] split(@Nullable String text) {
    return text == null || text.isBlank()
        ? new String[0]
        : Stream.of(text.split(",", -1)).map(String::strip).toArray(String[]::new);
  }

  /**
   * The usual choices, then any picked entry that is none of them, so that it is not shown as
   * missing.
   */
  public static List<StringChoice> choices(List<StringChoice> usual, String[] picked) {
    Stream<StringChoice> others =
        Stream.of(picked)
            .distinct()
            .filter(entry -> usual.stream().noneMatch(choice -> choice.id().equals(entry)))
            .map(entry -> new StringChoice(entry, entry));
    return Stream.concat(usual.stream(), others).toList();
  }

  @Override
  public final String[] load(NodeSettingsRO settings) throws InvalidSettingsException {
    return split(settings.getString(key));
  }

  @Override
  public final void save(String[] entries, NodeSettingsWO settings) {
    settings.addString(key, String.join(",", entries));
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{key}};
  }
}
