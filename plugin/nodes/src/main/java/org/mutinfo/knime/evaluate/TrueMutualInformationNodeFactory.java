package org.mutinfo.knime.evaluate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.UnitChoice;
import org.mutinfo.knime.shell.CoreParameters;
import org.mutinfo.knime.shell.NodeShell;

/** The node True Mutual Information. */
public final class TrueMutualInformationNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("True Mutual Information", "true-mutual-information.png")
          .summary(
              "Computes the value that a perfect estimator would give for a built-in system under noise.")
          .description(
              """
              <p>Computes the right answer for the series that a generator followed by Add Noise makes. Choose it
              to measure an estimator's real error: connect it to the second input of Consistency, or of Plot.
              Enter the same systems, noise levels and lags as in the rest of the workflow.</p>
              <p>For AR(1) there is an exact formula. For the other systems, a very long clean series is blurred
              with the noise's distribution, which gives the density of the noisy pairs without estimating it from
              noisy data. These systems need a noise level above 0: without noise they are deterministic, and have
              no finite true value.</p>
              """)
          .keywords("ground truth", "exact", "reference", "theoretical value")
          .output(
              "True values",
              """
              A row for each <b>system</b>, <b>noise</b> level and <b>lag</b>, with:
              <ul>
              <li><b>mi</b>: the true mutual information.</li>
              <li><b>se</b>: its standard error, which comes from the finite clean series. It is 0 for AR(1).</li>
              <li><b>unit</b>: nats or bits.</li>
              </ul>""")
          .source(Parameters.class);

  /** Called by KNIME. */
  public TrueMutualInformationNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends SystemParameters
      implements CoreParameters<TrueInformation> {
    @Widget(title = "Noise levels", description = NOISE_HELP + " Only AR(1) can have level 0.")
    @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
    @Layout(Sections.Series.class)
    String noise = "0.2";

    @Widget(
        title = "Clean values",
        description =
            """
        How many values of each system are simulated, at least 100,000. Four times as many halve the standard error,
        which is at most about 0.001 nats with the default.""",
        advanced = true)
    @NumberInputWidget(minValidation = FewestPoints.class)
    @Layout(Sections.Series.class)
    int points = TrueInformation.DEFAULT_POINTS;

    @Widget(
        title = SeedText.TITLE,
        description = SeedText.HELP + "Another seed moves the result by about its standard error.",
        advanced = true)
    @Layout(Sections.Series.class)
    int seed = RandomStream.DEFAULT_SEED;

    @Widget(title = "Lags", description = LAGS_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Method.class)
    String lags = "1..10";

    @Widget(title = "Unit", description = UnitChoice.HELP)
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    UnitChoice unit = UnitChoice.NATS;

    @Override
    public TrueInformation create() {
      return new TrueInformation(
          systems(),
          NumberList.decimals("Noise levels", noise),
          NumberList.lags(lags),
          points,
          unit.unit(),
          seed);
    }
  }

  static final class FewestPoints extends NumberInputWidgetValidation.MinValidation {
    @Override
    protected double getMin() {
      return TrueInformation.FEWEST_POINTS;
    }
  }
}
