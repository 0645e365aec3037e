package org.mutinfo.knime.analyze;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.ColumnParameters;
import org.mutinfo.knime.dialog.EstimateText;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.SeriesChoices;
import org.mutinfo.knime.dialog.SeriesParameters;
import org.mutinfo.knime.dialog.UnitChoice;
import org.mutinfo.knime.shell.NodeShell;

/** The node Mutual Information. */
public final class MutualInformationNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Mutual Information", "mutual-information.png")
          .summary(
              "Measures how strongly a column depends on its past or on another column, with nothing to tune.")
          .description(
              """
              <p>Mutual information measures how much one value tells about another, whatever the shape of the
              relation. It is 0 if they are independent. For comparison, a correlation of 0.5 is worth 0.14 nats, one
              of 0.9 is worth 0.83, and one of 0.99 is worth 1.96.</p>
              <p>Start with this node. It copes with skew, outliers, rounding, values piled on zero and smooth,
              densely sampled signals. To pick a delay use Embedding Delay, and to learn whether a small value is
              more than chance use Significance.</p>
              <h4>Method</h4>
              <p>The estimator, <tt>auto</tt>, counts nearest neighbours among the ranks of the values, turned into
              normal scores. It takes more neighbours where the dependence is weak, and only every so many rows at
              a time where the series is smooth. The columns <i>k</i> and <i>thinning</i> show what it chose.</p>
              <p>Text and boolean columns are categories. Two of them are counted, and one beside a number gets the
              estimator of Ross (2014); what chance alone would give to so many classes is taken off. For all pairs of
              many columns, use Mutual Information Matrix.</p>
              """)
          .keywords(
              "dependence",
              "nonlinear correlation",
              "autocorrelation",
              "cross-correlation",
              "entropy",
              "coupling",
              "AMI",
              "lag",
              "auto")
          .input("Series", SeriesParameters.INPUT)
          .output(
              "Estimates",
              EstimateText.OUTPUT
                  + "Last comes <b>thinning</b>: 1, or how many rows apart the pairs were taken.")
          .step(Parameters.class);

  /** Called by KNIME. */
  public MutualInformationNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends CategoryParameters {
    @Widget(
        title = "Columns",
        description =
            "With <i>Several</i>, each included column is a series of its own, which the output names in <i>column</i>.")
    @ValueSwitchWidget
    @ValueReference(ColumnParameters.CountField.class)
    @Layout(Sections.Data.class)
    ColumnParameters.Count columnCount = ColumnParameters.Count.ONE;

    @Widget(
        title = "Value column",
        description =
            "Numbers or categories, one in each row, or vectors or lists of numbers, one series in each row. <i>(automatic)</i> takes <i>x</i> or else the first column of measured numbers.")
    @ChoicesProvider(One.class)
    @Effect(predicate = ColumnParameters.AreSeveral.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Data.class)
    String valueColumn = ColumnChoices.AUTOMATIC;

    @Widget(
        title = "Value columns",
        description = "The columns of numbers or categories." + ColumnChoices.FILTER_HELP)
    @ChoicesProvider(Many.class)
    @Effect(predicate = ColumnParameters.AreSeveral.class, type = Effect.EffectType.SHOW)
    @Layout(Sections.Data.class)
    ColumnFilter valueColumns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(
        title = "Second column",
        description =
            """
      With <i>(none)</i>, each value is paired with an earlier value of its own series. With a column of numbers or
      categories, it is paired with that column's value so many rows earlier. So the second column leads at a positive
      lag, and follows at a negative one.""")
    @ChoicesProvider(OneOrNone.class)
    @ValueReference(SeriesChoices.SecondField.class)
    @Layout(Sections.Data.class)
    String secondColumn = ColumnChoices.NONE;

    @Widget(
        title = "Lags",
        description =
            """
            The distances in rows between the two values of a pair, as a list: <tt>1..10</tt>, <tt>0</tt> or, in steps,
            <tt>5..50:5</tt>. If it is empty, they are 1 to 10 for one column, and -10 to 10 with a second.""")
    @TextInputWidget(placeholder = "1..10, or -10..10 with a second column")
    @Layout(Sections.Estimate.class)
    String lags = "";

    @Widget(
        title = SeedText.TITLE,
        description = SeedText.HELP + "They only put equal values into a random order.",
        advanced = true)
    @Layout(Sections.Estimate.class)
    int seed = RandomStream.DEFAULT_SEED;

    @Widget(title = "Unit", description = UnitChoice.HELP)
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    UnitChoice unit = UnitChoice.NATS;

    @Widget(title = EstimateText.INTERVAL_TITLE, description = EstimateText.INTERVAL_HELP)
    @Layout(Sections.Output.class)
    boolean interval = false;

    @Override
    protected SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
      boolean one = columnCount == ColumnParameters.Count.ONE;
      return new SeriesSelection(
          one ? ColumnChoices.chosen(valueColumn, ColumnChoices.AUTOMATIC) : null,
          ColumnChoices.chosen(secondColumn, ColumnChoices.NONE),
          groups,
          one ? null : ColumnSet.each(included(valueColumns, input)).sift(),
          preparation(),
          categories(input));
    }

    @Override
    protected Step step(SeriesSelection series) {
      String usual = series.with() == null ? "1..10" : "-10..10";
      return new Estimation(
          series,
          new Auto(),
          NumberList.lags(lags.isBlank() ? usual : lags),
          unit.unit(),
          seed,
          interval);
    }
  }
}
