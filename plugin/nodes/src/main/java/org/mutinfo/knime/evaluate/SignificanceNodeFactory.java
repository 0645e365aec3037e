package org.mutinfo.knime.evaluate;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.dialog.PairParameters;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.SeriesParameters;
import org.mutinfo.knime.estimate.ChosenEstimators;
import org.mutinfo.knime.estimate.EstimatorControls;
import org.mutinfo.knime.estimate.EstimatorText;
import org.mutinfo.knime.shell.NodeShell;

/** The node Significance. */
public final class SignificanceNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Significance", "significance.png")
          .summary(
              "Tests whether the mutual information is more than chance, by comparing with surrogate data.")
          .description(
              """
              <p>Estimates of mutual information are seldom exactly 0, even without any dependence. This node
              estimates from your series, and again from many surrogates: scrambled copies that lack the kind of
              dependence you are asking about. If few surrogates reach your estimate, it is unlikely to be chance.
              Choose it before you call a dependence real.</p>
              <p>Connect the series, not an estimator's output. Go by <i>p_corrected</i>: among 20 lags
              without any dependence, expect one with a plain <i>p</i> of 0.05 or less. A shared trend or season makes unrelated columns dependent, so remove it first. Dependence at a lag does not show that one
              column causes the other.</p>
              """)
          .keywords(
              "p-value", "surrogate", "permutation test", "hypothesis test", "IAAFT", "coupling")
          .input("Series", SeriesParameters.INPUT)
          .output(
              "Tests",
              """
              A row for each series, setting and lag. The group columns come first, then:
              <ul>
              <li><b>estimator</b>, <b>setting</b>, <b>bins</b>, <b>k</b>, <b>h1</b>, <b>h2</b>, <b>lag</b>, <b>pairs</b>,
              <b>mi</b>, <b>unit</b>: the estimate from your series, as the estimator's own node writes it.</li>
              <li><b>null_hypothesis</b>: shuffle, shift or iaaft.</li>
              <li><b>surrogates</b>: how many gave an estimate. A short series has only so many different shifts.</li>
              <li><b>surrogate_mean</b>, <b>surrogate_sd</b>: the average and the standard deviation of their estimates.</li>
              <li><b>p</b>: (1 + surrogates at or above your estimate) / (1 + surrogates). A small p speaks against the null hypothesis.</li>
              <li><b>p_corrected</b>: the same, allowing for all the lags and settings of this series that were tried.</li>
              <li><b>threshold</b>: the estimate above which <i>p_corrected</i> is at most 0.05. Plot draws it.</li>
              <li><b>thinning</b>, with the automatic estimator: 1, or how many rows apart the pairs were taken.</li>
              </ul>""")
          .step(Parameters.class);

  /** Called by KNIME. */
  public SignificanceNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends PairParameters {
    @Widget(
        title = "Estimator",
        description =
            "It is applied to the series and to each surrogate. <i>Automatic</i> is that of the node Mutual Information, and suits measurements. Each of the others has a node of its own, whose description explains it. A flow variable gives the name as the column <i>estimator</i> holds it, such as <tt>knn</tt>.")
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
        title = "Null hypothesis",
        description = "What you want to rule out. It decides how the surrogates are made.")
    @RadioButtonsWidget
    @Layout(Sections.Method.class)
    Hypothesis nullHypothesis = Hypothesis.AUTOMATIC;

    @Widget(
        title = "Surrogates",
        description =
            """
        The number of scrambled copies of each series. The smallest possible p is 1 / (1 + surrogates), so 199 can
        give 0.005. The time grows in proportion.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Method.class)
    int surrogates = Significance.DEFAULT_SURROGATES;

    @Widget(
        title = SeedText.TITLE,
        description = SeedText.HELP + "It picks the surrogates, and orders equal values.")
    @Layout(Sections.Method.class)
    int seed = RandomStream.DEFAULT_SEED;

    @Override
    protected Step step(SeriesSelection series, List<Integer> lagList, Unit outputUnit) {
      NullHypothesis hypothesis =
          switch (nullHypothesis) {
            case AUTOMATIC -> NullHypothesis.usualFor(series);
            case SHUFFLE -> NullHypothesis.SHUFFLE;
            case SHIFT -> NullHypothesis.SHIFT;
            case IAAFT -> NullHypothesis.IAAFT;
          };
      Estimator method = options.estimators(List.of(estimator), estimatorSettings).get(0);
      return new Significance(series, method, lagList, hypothesis, surrogates, outputUnit, seed);
    }
  }

  enum Hypothesis {
    @Label(
        value = "Automatic (shuffle; shift for two columns)",
        description = "The usual test for each case.")
    AUTOMATIC,
    @Label(
        value = "No dependence at all (shuffle)",
        description =
            """
        The values are put into a random order. With two columns that each change slowly, this finds dependence
        even if they have nothing to do with each other.""")
    SHUFFLE,
    @Label(
        value = "Two unrelated columns (shift)",
        description =
            """
        The second column is rotated in time, so each column keeps its own memory. It needs a second column.""")
    SHIFT,
    @Label(
        value = "Only linear dependence (IAAFT)",
        description =
            """
        The surrogates keep the values and their linear correlations. Use it to ask whether the dynamics are nonlinear.""")
    IAAFT
  }
}
