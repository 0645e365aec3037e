package org.mutinfo.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.shell.CoreParameters;

/** The settings of every node that reads series from a table. */
public abstract class GroupedParameters implements CoreParameters<Step> {
  /** The description of such a node's input port. */
  public static final String INPUT =
      """
      Series from a generator or from any other source: columns of numbers with a row for each time,
      or columns of vectors or lists of numbers with one series in each row.""";

  @Widget(
      title = "Grouping",
      description =
          """
      How the table divides into separate series. <i>Automatic</i> goes by the column <i>realization</i>, and by
      <i>system</i>, <i>length</i> and <i>noise</i> unless their rows show them to be measurements; such a
      column stays in the output, with missing cells. A table with none of them is one series, or one for each row
      of vectors. Choose columns to go by your own, such as a patient or a sensor. The rows of one series need not
      be next to each other.""")
  @ValueSwitchWidget
  @ValueReference(Grouping.Field.class)
  @Layout(Sections.Data.Groups.class)
  Grouping grouping = Grouping.AUTOMATIC;

  @TextMessage(SeriesChoices.Groups.class)
  @Layout(Sections.Data.Groups.class)
  @Nullable Void foundGroups;

  @Widget(
      title = "Group columns",
      description =
          """
      Rows that agree in all these columns form one series. With no column, the whole table is one series.
      """
              + Grouping.VARIABLE_HELP)
  @ChoicesProvider(ColumnChoices.Keys.class)
  @TwinlistWidget
  @ValueReference(SeriesChoices.GroupsField.class)
  @Effect(predicate = Grouping.IsChosen.class, type = EffectType.SHOW)
  @Layout(Sections.Data.Groups.class)
  String[] groupColumns = {};

  @Widget(
      title = "Missing values",
      description =
          """
      Numbers or words that stand for a missing value, such as <tt>-999</tt> or <tt>-99.99, 9999</tt>. Write
      decimals with a point. Left in, such marks count as measurements, and make sensors that
      fail together look coupled. Missing cells, NaN and infinities are always gaps.""")
  @TextInputWidget(placeholder = "None. Example: -999")
  @Layout(Sections.Data.Gaps.class)
  String missingValues = "";

  /** The core's step for these series. */
  protected abstract Step step(SeriesSelection series);

  /**
   * Where the series are in this input, whose group columns are given. The input is null while the
   * settings are checked on their own.
   */
  protected abstract SeriesSelection selection(
      @Nullable List<String> groups, @Nullable Schema input);

  @Override
  public final Step create() {
    // Built once without an input, so that wrong settings are refused in the dialog.
    step(selection(null, null));
    return new Step() {
      @Override
      public Schema schema(Schema input) {
        return step(selection(input)).schema(input);
      }

      @Override
      public List<String> cautions(Schema input) {
        SeriesSelection series = selection(input);
        return Stream.concat(
                new SeriesColumns(series, input).cautions().stream(),
                step(series).cautions(input).stream())
            .toList();
      }

      @Override
      public void run(Table input, Sink out, Run run) {
        step(selection(input.schema())).run(input, out, run);
      }
    };
  }

  /** The series as they stand, but for the values that are listed as missing. */
  final Preparation withoutMarks() {
    return Preparation.NONE.withMissing(
        missingValues.isBlank() ? List.of() : NumberList.entries("Missing values", missingValues));
  }

  /** Where the series are in this input. */
  public final SeriesSelection selection(Schema input) {
    return selection(grouping.columns(groupColumns, input), input);
  }
}
