package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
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
    @Widget(
        title = "Neighbours (k)",
        description =
            """
        The number of neighbours. A small k has less bias, a large k less scatter. A list, such as
        <tt>2,4,8</tt>, gives an estimate for each entry.""")
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Estimate.class)
    String k = String.valueOf(Knn.DEFAULT_K);

    @Widget(
        title = "Algorithm (1 or 2)",
        description =
            """
        Which of the authors' two variants is used: 1 counts within a square around each pair, 2 within the
        smallest rectangle, centred on it, that holds its neighbours. They usually agree closely.""",
        advanced = true)
    @NumberInputWidget(
        minValidation = IsPositiveIntegerValidation.class,
        maxValidation = AtMostTwo.class)
    @Layout(Sections.Estimate.class)
    int algorithm = 1;

    @Widget(
        title = "Theiler window",
        description =
            """
        Pairs at most this many rows apart do not count as each other's neighbours. 0 leaves none out.
            It is no cure for a smooth series, whose estimate it pushes too low instead of too high: use the
            node Mutual Information there.""",
        advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Estimate.class)
    int theiler = 0;

    @Override
    Estimator estimator() {
      boolean first = Limits.within("The algorithm", algorithm, 1, 2) == 1;
      return new Knn(
          NumberList.integers("Neighbours", k, 1, Limits.NEIGHBOURS),
          first ? Knn.Algorithm.FIRST : Knn.Algorithm.SECOND,
          theiler);
    }
  }

  static final class AtMostTwo extends NumberInputWidgetValidation.MaxValidation {
    @Override
    protected double getMax() {
      return 2;
    }
  }
}
