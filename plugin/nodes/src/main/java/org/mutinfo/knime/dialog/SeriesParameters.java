package org.mutinfo.knime.dialog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;

/** The settings of a node that works on one or two columns as they stand, row by row. */
public abstract class SeriesParameters extends GroupedParameters {
  @Widget(
      title = "Value column",
      description =
          """
      The column that is changed: numbers, one value in each row, or vectors or lists of numbers, one series in each
      row. <i>(automatic)</i> takes <i>x</i>, or else the first such column that is not named like a group or a time.
      If that turns out to be a clock or a counter, the node asks you to choose.""")
  @ChoicesProvider(SeriesChoices.ChangedValues.class)
  @Layout(Sections.Data.class)
  String valueColumn = ColumnChoices.AUTOMATIC;

  @Widget(
      title = "Second column",
      description = "A further column to treat in the same way, with random numbers of its own.")
  @ChoicesProvider(ColumnChoices.OptionalValues.class)
  @ValueReference(SeriesChoices.SecondField.class)
  @Layout(Sections.Data.class)
  String secondColumn = ColumnChoices.NONE;

  @Override
  protected final SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
    return new SeriesSelection(
            ColumnChoices.chosen(valueColumn, ColumnChoices.AUTOMATIC),
            ColumnChoices.chosen(secondColumn, ColumnChoices.NONE),
            groups)
        .prepared(withoutMarks());
  }
}
