package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The node k-NN Estimator. */
public final class KnnNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "k-NN Estimator",
              "knn.png",
              """
              <h4>Method</h4>
              <p>Around each pair, the distance to its k-th nearest neighbour sets a scale, and the pairs
              within that distance are counted along each axis (Kraskov, Stögbauer and Grassberger, 2004).
              No grid is needed.</p>
              <h4>When to choose it</h4>
              <p>Of the classical estimators, start with this one. For continuous values it has little bias, reads 0 on
              average for independent data, and depends little on its one setting.</p>
              <h4>Bias</h4>
              <p>It reads low when the dependence is very strong and the series short, more so with a large k.
              A small k scatters more from series to series. Smooth, densely sampled series read far too
              high, and with a Theiler window too low. Skewed ones read low unless you choose normal scores. On deterministic data without noise it keeps growing with the length
              of the series.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information from the distances to the nearest neighbours.")
          .keywords(
              "knn",
              "nearest neighbours",
              "nearest neighbors",
              "KSG",
              "Kraskov",
              "AMI",
              "lag",
              "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public KnnNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TieBreakingParameters {
    @Widget(title = KnnControls.K, description = KnnControls.K_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Estimate.class)
    String k = String.valueOf(Knn.DEFAULT_K);

    @Widget(
        title = KnnControls.ALGORITHM,
        description = KnnControls.ALGORITHM_HELP,
        advanced = true)
    @NumberInputWidget(
        minValidation = IsPositiveIntegerValidation.class,
        maxValidation = KnnControls.AtMostTwo.class)
    @Layout(Sections.Estimate.class)
    int algorithm = 1;

    @Widget(title = KnnControls.THEILER, description = KnnControls.THEILER_HELP, advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Estimate.class)
    int theiler = 0;

    @Override
    Estimator estimator() {
      return KnnControls.estimator(k, algorithm, theiler);
    }
  }
}
