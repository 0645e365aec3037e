package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.Sections;

/** The node Edgeworth Estimator. */
public final class EdgeworthNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Edgeworth Estimator",
              "edgeworth.png",
              """
              <h4>Method</h4>
              <p>It starts from the value that Gaussian data with the same correlation would have, and corrects
              that for skewness by an Edgeworth expansion.</p>
              <h4>When to choose it</h4>
              <p>Choose it only for nearly Gaussian data. There it scatters little even on short series, and has
              little to tune.</p>
              <h4>Bias</h4>
              <p>It sees only correlation and skewness, so on other data it can be far off in either direction.
              It misses most of the dependence in a chaotic series, and outliers can make it arbitrarily large.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information of nearly Gaussian data from its moments.")
          .keywords("gaussian", "moments", "cumulants", "skewness", "AMI", "lag")
          .step(Parameters.class);

  /** Called by KNIME. */
  public EdgeworthNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends EstimatorParameters {
    @Widget(title = EdgeworthControls.EXPANSION, description = EdgeworthControls.EXPANSION_HELP)
    @ValueSwitchWidget
    @Layout(Sections.Estimate.class)
    EdgeworthControls.Expansion expansion = EdgeworthControls.Expansion.EDGEWORTH;

    @Override
    Estimator estimator() {
      return EdgeworthControls.estimator(expansion);
    }
  }
}
