package org.mutinfo.knime.analyze;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mutinfo.core.pipeline.TimeHint;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.Grouping;
import org.mutinfo.knime.dialog.PreparedParameters;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeriesChoices;

/** The settings of a node that takes categories beside numbers. */
abstract class CategoryParameters extends PreparedParameters {
  @Widget(
      title = "Integers that are categories",
      description =
          """
      Columns whose numbers only stand for classes, such as postal codes, so that their order means nothing.
      Text and boolean columns are always categories."""
              + Grouping.VARIABLE_HELP,
      advanced = true)
  @ChoicesProvider(Integers.class)
  @TwinlistWidget
  @Layout(Sections.Data.Rows.class)
  String[] categoryColumns = {};

  /**
   * The chosen integer columns of this input, which is null while the settings are checked alone.
   */
  final List<String> categories(@Nullable Schema input) {
    if (input == null) {
      return List.of();
    }
    List<String> names = Objects.requireNonNull(Grouping.CHOSEN.columns(categoryColumns, input));
    names.forEach(input::require);
    return names;
  }

  /** The names that a list includes, or null without an input. */
  static @Nullable List<String> included(ColumnFilter filter, @Nullable Schema input) {
    return ColumnChoices.included(filter, input == null ? null : withoutDates(input), type -> true);
  }

  private static Schema withoutDates(Schema input) {
    return new Schema(input.columns().stream().filter(CategoryParameters::isOffered).toList());
  }

  private static boolean isOffered(Column column) {
    return !(column.hostType() instanceof TimeHint hint && hint.holdsDates());
  }

  /** The columns of numbers or categories. */
  static final class Many implements ColumnChoicesProvider {
    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
      return ColumnChoices.list(input, CategoryParameters::isOffered);
    }
  }

  /** Automatic, or one of them. */
  static final class One extends SeriesChoices.PairedValues {
    @Override
    protected boolean offers(Column column) {
      return isOffered(column);
    }
  }

  /** None, or one of them. */
  static final class OneOrNone implements ColumnChoicesProvider {
    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
      return ColumnChoices.list(input, CategoryParameters::isOffered, ColumnChoices.none());
    }
  }

  /** The columns of whole numbers. */
  static final class Integers implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return ColumnChoices.specs(
          input, type -> type == Column.Type.INT || type == Column.Type.LONG);
    }
  }
}
