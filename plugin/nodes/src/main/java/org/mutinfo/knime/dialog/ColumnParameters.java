package org.mutinfo.knime.dialog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;

/** The settings of every node that takes one value column, or each of several. */
public abstract class ColumnParameters extends PreparedParameters {

  /** The description of the one value column. */
  public static final String VALUE_HELP =
      """
      The column that holds the series: numbers, one value in each row, or vectors or lists of numbers, one
      series in each row. <i>(automatic)</i> takes <i>x</i> or else the first such column, but passes over
      the second column, groups, clocks and counters.""";

  /** How many value columns there are. */
  public enum Count {
    @Label("One")
    ONE,
    @Label("Several")
    SEVERAL
  }

  /** Marks the one field of that type in a dialog. */
  public static final class CountField implements ParameterReference<Count> {}

  /** True while that field says several. */
  public static final class AreSeveral implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(CountField.class).isOneOf(Count.SEVERAL);
    }
  }

  @Widget(
      title = "Columns",
      description =
          """
      With <i>Several</i>, each included column is a series of its own. The output names it in <i>column</i>, and
      any second column in <i>with</i>.""")
  @ValueSwitchWidget
  @ValueReference(CountField.class)
  @Layout(Sections.Data.class)
  Count columnCount = Count.ONE;

  @Widget(
      title = "Value columns",
      description = "The columns that hold the series." + ColumnChoices.FILTER_HELP)
  @ChoicesProvider(ColumnChoices.ManyValues.class)
  @Effect(predicate = AreSeveral.class, type = EffectType.SHOW)
  @Layout(Sections.Data.class)
  ColumnFilter valueColumns = new ColumnFilter().withIncludeUnknownColumns();

  /**
   * The entry chosen for the one value column. Subclasses declare that field, because what its
   * automatic entry shows depends on whether they have a second column.
   */
  protected abstract String valueEntry();

  /** The name of the second column, for nodes that have one. */
  protected @Nullable String second() {
    return null;
  }

  @Override
  protected final SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
    boolean one = columnCount == Count.ONE;
    return new SeriesSelection(
        one ? ColumnChoices.chosen(valueEntry(), ColumnChoices.AUTOMATIC) : null,
        second(),
        groups,
        one
            ? null
            : ColumnSet.each(ColumnChoices.included(valueColumns, input, Column.Type::holdsSeries))
                .sift(),
        preparation());
  }
}
