package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.Adaptive;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The node Adaptive Estimator. */
public final class AdaptiveNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Adaptive Estimator",
              "adaptive.png",
              """
              <h4>Method</h4>
              <p>The ranks of the pairs fill a square, which is cut into four cells. Each cell is cut again
              for as long as a χ² test finds its pairs unevenly spread (Darbellay and Vajda, 1999). So the
              grid is fine only where there is structure.</p>
              <h4>When to choose it</h4>
              <p>Choose it for a fast estimate with nothing to tune. It reads close to 0 on independent data,
              and since it uses ranks, outliers and skew do not disturb it.</p>
              <h4>Bias</h4>
              <p>It reads low on short series and for weak dependence, where the test stops the cutting early.
              It can miss a pattern so symmetric that the quarters of a cell hold equal counts. On
              deterministic data without noise it keeps growing with the length of the series.</p>
              """)
          .summary("Estimates time-delayed mutual information on a grid that adapts to the data.")
          .keywords(
              "Darbellay",
              "Vajda",
              "partition",
              "histogram",
              "AD",
              "AMI",
              "lag",
              "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public AdaptiveNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TieBreakingParameters {
    @Widget(title = AdaptiveControls.SPLIT_BY, description = AdaptiveControls.SPLIT_BY_HELP)
    @ValueSwitchWidget
    @ValueReference(AdaptiveControls.SplitByField.class)
    @Layout(Sections.Estimate.class)
    AdaptiveControls.SplitBy splitBy = AdaptiveControls.SplitBy.THRESHOLD;

    @Widget(title = AdaptiveControls.THRESHOLD, description = AdaptiveControls.THRESHOLD_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
    @Effect(predicate = AdaptiveControls.ByThreshold.class, type = EffectType.SHOW)
    @Layout(Sections.Estimate.class)
    String threshold = String.valueOf(Adaptive.DEFAULT_THRESHOLD);

    @Widget(title = AdaptiveControls.ALPHA, description = AdaptiveControls.ALPHA_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
    @Effect(predicate = AdaptiveControls.ByThreshold.class, type = EffectType.HIDE)
    @Layout(Sections.Estimate.class)
    String alpha = "0.05";

    @Override
    Estimator estimator() {
      return AdaptiveControls.estimator(splitBy, threshold, alpha);
    }
  }
}
