package org.mutinfo.knime.estimate;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.BSpline;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.ListPatterns;

/** The settings of the B-spline estimator. */
@LoadDefaultsForAbsentFields
final class BSplineControls implements NodeParameters {
  static final String BINS = "Bins";
  static final String BINS_HELP =
      """
        The number of bins along each axis, at least the spline order. A list, such as <tt>10,20</tt>, gives an
        estimate for each entry.""";

  static final String ORDER = "Spline order";
  static final String ORDER_HELP =
      "The number of bins that share each value, from 1 to 10. Order 1 is the Equidistant Estimator.";

  @Section(title = "B-Spline Estimator")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Widget(title = BINS, description = BINS_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Counts.class)
  @Layout(Own.class)
  String bins = String.valueOf(BSpline.DEFAULT_BINS);

  @Widget(title = ORDER, description = ORDER_HELP)
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = HighestOrder.class)
  @Layout(Own.class)
  int order = BSpline.DEFAULT_ORDER;

  Estimator estimator() {
    return estimator(bins, order);
  }

  static Estimator estimator(String bins, int order) {
    return new BSpline(NumberList.integers("Bins", bins, 2, BSpline.MOST_BINS), order);
  }

  static final class HighestOrder extends NumberInputWidgetValidation.MaxValidation {
    @Override
    protected double getMax() {
      return BSpline.HIGHEST_ORDER;
    }
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("bspline");
    }
  }
}
