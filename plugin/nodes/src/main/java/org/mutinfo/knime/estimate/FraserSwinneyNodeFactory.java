package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.FraserSwinney;

/** The node Fraser-Swinney Estimator. */
public final class FraserSwinneyNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Fraser-Swinney Estimator",
              "fraser-swinney.png",
              """
              <h4>Method</h4>
              <p>The ranks of the pairs fill a square, which is cut into ever smaller cells for as long as one of
              two tests finds them unevenly filled. With it, Fraser and Swinney (1986) introduced the first
              minimum of mutual information as an embedding delay.</p>
              <h4>When to choose it</h4>
              <p>Choose it to compare with work that used this method. Otherwise prefer the Adaptive Estimator,
              which has the same idea and a stricter test.</p>
              <h4>Bias</h4>
              <p>It reads high, because its tests take chance clumps for structure. On an AR(1) series of 16,385
              values whose true value is 0.511 nats, it gives about 0.67.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information with the recursive grid of Fraser and Swinney.")
          .keywords("partition", "histogram", "AMI", "lag", "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public FraserSwinneyNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TieBreakingParameters {
    @Override
    Estimator estimator() {
      return new FraserSwinney();
    }
  }
}
