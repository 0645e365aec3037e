package org.mutinfo.knime.analyze;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.coupling.SquareMatrix;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.UnitChoice;
import org.mutinfo.knime.estimate.ChosenEstimators;
import org.mutinfo.knime.estimate.EstimatorControls;
import org.mutinfo.knime.estimate.EstimatorText;
import org.mutinfo.knime.shell.Job;

/** The settings of Mutual Information Matrix. */
@LoadDefaultsForAbsentFields
final class MatrixParameters extends CategoryParameters {
  enum Cells {
    @Label(value = "r", description = "The scale from 0 to 1.")
    R,
    @Label(
        value = "Mutual information",
        description = "In the chosen unit. The diagonal is missing.")
    MI
  }

  @Widget(
      title = "Columns",
      description = "The columns of numbers or categories to pair." + ColumnChoices.FILTER_HELP)
  @ChoicesProvider(Many.class)
  @Layout(Sections.Data.class)
  ColumnFilter valueColumns = new ColumnFilter().withIncludeUnknownColumns();

  @Widget(
      title = "Target",
      description =
          "With <i>(none)</i>, all pairs are estimated. With a column, only its pairs are, which ranks the others by what they tell about it.")
  @ChoicesProvider(OneOrNone.class)
  @Layout(Sections.Data.class)
  String target = ColumnChoices.NONE;

  @Widget(
      title = "Lags",
      description =
          """
      <tt>0</tt> pairs the values of one row. For time series, a list such as <tt>-10..10</tt> gives each pair its best
      lag, and its leader. Each lag counts in both directions, but with a target as given: <tt>1..10</tt> then asks what
      the other columns' past tells about it.""")
  @TextInputWidget(patternValidation = ListPatterns.Lags.class)
  @Layout(Sections.Estimate.class)
  String lags = "0";

  @Widget(
      title = "Estimator",
      description =
          "<i>Automatic</i> suits measured data. Only it and k-NN take categories. Give each of an estimator's settings one value, not a list.",
      advanced = true)
  @ChoicesProvider(ChosenEstimators.Choices.class)
  @ValueReference(ChosenEstimators.Names.class)
  @Layout(Sections.Estimate.class)
  String estimator = "auto";

  @Layout(Sections.Estimators.class)
  EstimatorControls options = new EstimatorControls();

  @Widget(title = EstimatorText.TITLE, description = EstimatorText.HELP, advanced = true)
  @TextInputWidget(placeholder = EstimatorText.PLACEHOLDER)
  @ValueReference(ChosenEstimators.Text.class)
  @Layout(Sections.Estimate.class)
  String estimatorSettings = "";

  @Widget(
      title = "Surrogates (0 for no test, 199 is usual)",
      description =
          """
      Tests each pair against so many scrambled copies, and fills <i>p_corrected</i>. The smallest possible p is
      1 / (1 + surrogates). The node takes that many times as long.""")
  @NumberInputWidget(
      minValidation = NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation.class)
  @Layout(Sections.Estimate.class)
  int surrogates;

  @Widget(
      title = SeedText.TITLE,
      description = SeedText.HELP + "It picks the surrogates, and orders equal values.",
      advanced = true)
  @Layout(Sections.Estimate.class)
  int seed = RandomStream.DEFAULT_SEED;

  @Widget(title = "Unit", description = UnitChoice.HELP)
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  UnitChoice unit = UnitChoice.NATS;

  @Widget(
      title = "The square matrix holds",
      description = "The value in each cell of the second output.")
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  Cells squareCells = Cells.R;

  @Override
  protected SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
    return new SeriesSelection(
        null,
        ColumnChoices.chosen(target, ColumnChoices.NONE),
        groups,
        ColumnSet.together(included(valueColumns, input)).sift().withCategories(categories(input)),
        preparation());
  }

  @Override
  protected MatrixTable step(SeriesSelection series) {
    Estimator method = options.estimators(List.of(estimator), estimatorSettings).get(0);
    return new MatrixTable(
        series, new Matrix(method, NumberList.lags(lags), surrogates, seed), unit.unit());
  }

  /** The pairs and the square matrix of a table. */
  Job job(Table input) {
    MatrixTable pairs = step(selection(input.schema()));
    SquareMatrix square =
        new SquareMatrix(pairs, SquareMatrix.Measure.valueOf(squareCells.name()), input.schema());
    return new Job(
        List.of(pairs.schema(input.schema()), square.schema()),
        (sinks, run) ->
            pairs.run(
                input,
                sinks.get(0),
                (place, couplings) -> square.write(place, couplings, sinks.get(1)),
                run));
  }
}
