package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.BSpline;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The node B-Spline Estimator. */
public final class BSplineNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "B-Spline Estimator",
              "b-spline.png",
              """
              <h4>Method</h4>
              <p>A histogram with soft edges: each value is shared among neighbouring bins, with the weights of
              B-splines (after Daub and others, 2004). The knots are evenly spaced and not clamped at the ends,
              so programs with clamped knots give other values.</p>
              <h4>When to choose it</h4>
              <p>Choose it to rank lags or columns on short series, where it scatters less than a plain
              histogram and reads closer to 0 on independent data.</p>
              <h4>Bias</h4>
              <p>The sharing blurs the dependence, so it reads well below the true value, however long the
              series. Fewer bins and a higher order lower it further. As with the Equidistant Estimator, one
              outlier can squeeze all other values into a few bins.</p>
              """)
          .summary(
              "Estimates time-delayed mutual information from a histogram with soft bin edges.")
          .keywords(
              "bspline",
              "Daub",
              "fuzzy binning",
              "histogram",
              "AMI",
              "lag",
              "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public BSplineNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends EstimatorParameters {
    @Widget(title = BSplineControls.BINS, description = BSplineControls.BINS_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Estimate.class)
    String bins = String.valueOf(BSpline.DEFAULT_BINS);

    @Widget(title = BSplineControls.ORDER, description = BSplineControls.ORDER_HELP)
    @NumberInputWidget(
        minValidation = IsPositiveIntegerValidation.class,
        maxValidation = BSplineControls.HighestOrder.class)
    @Layout(Sections.Estimate.class)
    int order = BSpline.DEFAULT_ORDER;

    @Override
    Estimator estimator() {
      return BSplineControls.estimator(bins, order);
    }
  }
}
