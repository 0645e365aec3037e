package org.mutinfo.knime.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The settings of every node that can pair a series with a second one. */
public abstract class TwoColumnParameters extends ColumnParameters {
  @Widget(title = "Value column", description = VALUE_HELP)
  @ChoicesProvider(SeriesChoices.PairedValues.class)
  @Effect(predicate = AreSeveral.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Data.class)
  String valueColumn = ColumnChoices.AUTOMATIC;

  @Widget(
      title = "Second column",
      description =
          """
      With <i>(none)</i>, each value is paired with an earlier value of its own series. With a column, the
      value in row t is paired with that column's value in row t − lag. So at a positive lag the second
      column leads: a peak at lag 3 means that it tells most about the value column 3 rows later. At a
      negative lag the value column leads.""")
  @ChoicesProvider(ColumnChoices.OptionalValues.class)
  @ValueReference(SeriesChoices.SecondField.class)
  @Layout(Sections.Data.class)
  String secondColumn = ColumnChoices.NONE;

  @Override
  protected final String valueEntry() {
    return valueColumn;
  }

  @Override
  protected final @Nullable String second() {
    return ColumnChoices.chosen(secondColumn, ColumnChoices.NONE);
  }
}
