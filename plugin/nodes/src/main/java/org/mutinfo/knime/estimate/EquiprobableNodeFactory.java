package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.estimator.Equiprobable;
import org.mutinfo.core.estimator.Estimator;

/** The node Equiprobable Estimator. */
public final class EquiprobableNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Equiprobable Estimator",
              "equiprobable.png",
              """
              <h4>Method</h4>
              <p>The values are sorted into bins that each hold the same number of them, and the pairs are
              counted in the grid that these form. Equal values always share a bin.</p>
              <h4>When to choose it</h4>
              <p>Choose it when you want a histogram but the data is skewed or has outliers. Only the order
              of the values counts, so with a fixed number of bins a logarithm or any other increasing
              transformation changes nothing.</p>
              <h4>Bias</h4>
              <p>The estimate grows with the number of bins b, and cannot exceed ln b nats. Independent values
              read about (b − 1)² / (2·pairs) nats instead of 0, which is about 0.1 with the default rule; too
              few bins blur strong dependence and read low.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information from a histogram with equally filled bins.")
          .keywords(
              "histogram",
              "binning",
              "quantile",
              "equal frequency",
              "EP",
              "AMI",
              "lag",
              "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public EquiprobableNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends HistogramParameters {
    @Override
    Estimator estimator() {
      return new Equiprobable(bins.bins(), correction.correction());
    }
  }
}
