package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.estimator.Equidistant;
import org.mutinfo.core.estimator.Estimator;

/** The node Equidistant Estimator. */
public final class EquidistantNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Equidistant Estimator",
              "equidistant.png",
              """
              <h4>Method</h4>
              <p>The range of the series is cut into bins of equal width, and the pairs are counted in the
              grid that these form.</p>
              <h4>When to choose it</h4>
              <p>It is the fastest estimator and the most widely published. Choose it to compare with other
              people's results, for data with few distinct values, or when only the shape of the curve
              matters, as in picking an embedding delay. For the value itself, prefer the k-NN Estimator.</p>
              <h4>Bias</h4>
              <p>The estimate grows with the number of bins b. Independent values read about
              (b − 1)² / (2·pairs) nats instead of 0, which is about 0.1 with the default rule; too few bins
              blur strong dependence and read low. One outlier can squeeze all other values into a single
              bin: the node then warns.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information from a histogram with bins of equal width.")
          .keywords(
              "histogram", "binning", "equal width", "ED", "AMI", "lag", "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public EquidistantNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends HistogramParameters {
    @Override
    Estimator estimator() {
      return new Equidistant(bins.bins(), correction.correction());
    }
  }
}
