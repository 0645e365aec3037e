package org.mutinfo.knime.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.mutinfo.core.pipeline.Preparation;

/** The settings of every node that estimates from series: all but the choice of value columns. */
public abstract class PreparedParameters extends GroupedParameters {
  /** The trends that can be removed. */
  enum Trend {
    @Label("None")
    NONE,
    @Label("Linear")
    LINEAR
  }

  @Widget(
      title = "Time column",
      description =
          """
      With a column of numbers, dates or times, the rows are placed on its regular grid: absent rows become gaps,
      and the output also gives each lag in time, as <i>lag_time</i> in <i>time_unit</i>. With <i>(automatic)</i>
      a lag counts rows, but a column that looks like a time is used to read newest-first rows backwards and to
      warn of absent ones. With <i>(none)</i> the rows count as they come.""")
  @ChoicesProvider(SeriesChoices.Times.class)
  @ValueReference(SeriesChoices.TimeField.class)
  @Layout(Sections.Data.Rows.class)
  String timeColumn = ColumnChoices.AUTOMATIC;

  @Widget(
      title = "Remove trend",
      description =
          """
      <i>Linear</i> subtracts the straight line that fits each series best. Columns that merely share a trend
      look dependent until it is removed.""")
  @ValueSwitchWidget
  @Layout(Sections.Preparation.class)
  Trend detrend = Trend.NONE;

  @Widget(
      title = "Remove season of (rows)",
      description =
          """
      The period of a cycle to subtract from each series, such as 24 for hourly values or 365.25 for daily ones.
      It may have any shape. 0 removes none.""")
  @NumberInputWidget(
      minValidation = NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation.class)
  @Layout(Sections.Preparation.class)
  double season;

  @Widget(
      title = "Segment length (rows)",
      description =
          """
      To see change over time: each window of this many rows is a series of its own, and the output gives its
      first time, or its first row, as <i>start</i>. 0 takes whole series.""")
  @NumberInputWidget(
      minValidation = NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation.class)
  @Layout(Sections.Preparation.class)
  int segment;

  @Widget(
      title = "Segment step (rows)",
      description =
          "The rows from the start of one window to the start of the next. 0 stands for the segment length.")
  @NumberInputWidget(
      minValidation = NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation.class)
  @Layout(Sections.Preparation.class)
  int segmentStep;

  /** What happens to the series before the step sees them. */
  protected final Preparation preparation() {
    return withoutMarks()
        .withTime(time(timeColumn))
        .removing(detrend == Trend.LINEAR, season)
        .inSegments(segment, segmentStep);
  }

  /** What an entry of the time column's list means to the core. */
  static @Nullable String time(String entry) {
    return ColumnChoices.NONE.equals(entry)
        ? Preparation.NO_TIME
        : ColumnChoices.chosen(entry, ColumnChoices.AUTOMATIC);
  }
}
