package org.mutinfo.knime.evaluate;

import java.util.Objects;
import java.util.function.Function;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.Limits;
import org.mutinfo.core.chart.Band;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.Grouping;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.shell.CoreParameters;

/** The settings of the node Plot. */
@LoadDefaultsForAbsentFields
final class PlotParameters implements CoreParameters<Function<Schema, Plot>> {
  @Widget(
      title = "Value column",
      description =
          """
      The column along the vertical axis. <i>(automatic)</i> takes the mutual information; the delay after First
      Minimum; the RMSE after Consistency; r for pairs of columns; and a GroupBy's <i>Mean(mi)</i>.""")
  @ChoicesProvider(ResultChoices.Drawn.class)
  @ValueReference(PlotLineChoices.ValueColumn.class)
  @Layout(Sections.Data.class)
  String valueColumn = ColumnChoices.AUTOMATIC;

  @Widget(title = "Lag column", description = ResultChoices.Lags.HELP)
  @ChoicesProvider(ResultChoices.Lags.class)
  @ValueReference(ResultChoices.LagField.class)
  @Layout(Sections.Data.class)
  String lagColumn = ColumnChoices.AUTOMATIC;

  @Widget(title = "Horizontal axis", description = "What runs along the horizontal axis.")
  @ValueReference(PlotLineChoices.Along.class)
  @Layout(Sections.Data.class)
  Axis axis = Axis.AUTOMATIC;

  @Widget(
      title = "Lines",
      description =
          "What gets a line of its own. <i>Automatic</i> draws one for each value column, estimator and setting.")
  @ValueSwitchWidget
  @ValueReference(Grouping.Field.class)
  @Layout(Sections.Data.class)
  Grouping lines = Grouping.AUTOMATIC;

  @Widget(
      title = "Line columns",
      description =
          """
      Each combination of these columns gets a line, and each combination of the others a panel. Choose
      <i>length</i>, say, to see all lengths together in a panel for each estimator."""
              + Grouping.VARIABLE_HELP)
  @ChoicesProvider(PlotLineChoices.class)
  @TwinlistWidget
  @Effect(predicate = Grouping.IsChosen.class, type = EffectType.SHOW)
  @Layout(Sections.Data.class)
  String[] lineColumns = {};

  @Widget(
      title = "Title",
      description =
          "The text above the plot. If it is empty, the title names what all lines have in common.")
  @TextInputWidget(placeholder = "(automatic)")
  @Layout(Sections.Appearance.class)
  String title = "";

  @Widget(
      title = "Band",
      description =
          "What is shaded around a line that is a mean over realizations, or an estimate with an interval.")
  @Layout(Sections.Appearance.class)
  Shading band = Shading.QUANTILES;

  @Widget(
      title = "Mark the delay",
      description =
          "Draws a ring round the delay of each curve of mutual information against the lag.")
  @Layout(Sections.Appearance.class)
  boolean markMinimum = true;

  @Widget(title = "Rule for the delay", description = "How the ringed delay is read off a curve.")
  @ValueSwitchWidget
  @Migration(ReleasedRule.class)
  @Layout(Sections.Appearance.class)
  Rule rule = Rule.AUTOMATIC;

  @Widget(
      title = "Same vertical range in all panels",
      description =
          "Makes heights comparable between panels. Otherwise each panel fits its own lines.")
  @Layout(Sections.Appearance.class)
  boolean sameRange = false;

  @Widget(title = "Width (pixels)", description = "The width of the image.")
  @NumberInputWidget(minValidation = ShortestSide.class, maxValidation = LongestSide.class)
  @Layout(Sections.Output.class)
  int width = 900;

  @Widget(
      title = "Height (pixels, 0 for automatic)",
      description =
          "The height of the image. With 0, it is as high as its panels and its legend need.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = LongestSide.class)
  @Layout(Sections.Output.class)
  int height = 0;

  /** The plot for an input with these columns. */
  @Override
  public Function<Schema, Plot> create() {
    Limits.within("The width", width, Picture.MIN_SIDE, Picture.MAX_SIDE);
    if (height != 0) {
      Limits.within("A height other than 0", height, Picture.MIN_SIDE, Picture.MAX_SIDE);
    }
    return input ->
        new Plot(
            Objects.requireNonNullElse(title, ""),
            Plot.Axis.valueOf(axis.name()),
            ColumnChoices.chosen(valueColumn, ColumnChoices.AUTOMATIC),
            ColumnChoices.chosen(lagColumn, ColumnChoices.AUTOMATIC),
            lines.columns(lineColumns, input),
            Band.valueOf(band.name()),
            !markMinimum
                ? Plot.Marks.NONE
                : rule == Rule.MINIMUM ? Plot.Marks.FIRST_MINIMUM : Plot.Marks.DELAY,
            sameRange);
  }

  Picture layOut(Chart chart) {
    return height == 0 ? Picture.of(chart, width) : Picture.of(chart, width, height);
  }

  enum Axis {
    @Label(
        value = "Automatic",
        description =
            "The start of sliding windows, or else the lag; but the length for errors, for delays, and when there is only one lag.")
    AUTOMATIC,
    @Label(value = "Lag", description = "Shows how the dependence fades.")
    LAG,
    @Label(
        value = "Length",
        description =
            "On a logarithmic scale. Shows whether the estimates settle as the series grow.")
    LENGTH,
    @Label(value = "Noise", description = "The noise level.")
    NOISE,
    @Label(
        value = "Window start",
        description = "Shows change over time, with a line for each lag.")
    START
  }

  enum Rule {
    @Label(
        value = "Valley or peak",
        description =
            "The valley of one column's curve, or the peak of two columns', where it stands clear of the scatter.")
    AUTOMATIC,
    @Label(value = "First minimum", description = "The first local minimum, however shallow.")
    MINIMUM
  }

  /** A node that was saved before there was a choice. */
  static final class ReleasedRule implements DefaultProvider<Rule> {
    @Override
    public Rule getDefault() {
      return Rule.MINIMUM;
    }
  }

  enum Shading {
    @Label(
        value = "Central 95%",
        description =
            "From the 2.5% to the 97.5% quantile: where the estimate from one series falls. For one series, its interval.")
    QUANTILES,
    @Label(value = "Standard deviation", description = "One standard deviation to each side.")
    SD,
    @Label(
        value = "Standard error",
        description = "One standard error to each side: how precisely the mean is known.")
    SE,
    @Label(value = "None", description = "Lines alone.")
    NONE
  }

  static final class ShortestSide extends NumberInputWidgetValidation.MinValidation {
    @Override
    protected double getMin() {
      return Picture.MIN_SIDE;
    }
  }

  static final class LongestSide extends NumberInputWidgetValidation.MaxValidation {
    @Override
    protected double getMax() {
      return Picture.MAX_SIDE;
    }
  }
}
