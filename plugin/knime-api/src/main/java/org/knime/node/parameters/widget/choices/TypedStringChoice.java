package org.knime.node.parameters.widget.choices;

import org.knime.core.data.DataColumnSpec;

public record TypedStringChoice(String id, String text, PossibleTypeValue type) {
  public record PossibleTypeValue() {}

  @SuppressWarnings("DoNotCallSuggester") // A record cannot have a native method.
  public static TypedStringChoice fromColSpec(DataColumnSpec column) {
    throw new UnsupportedOperationException();
  }
}
