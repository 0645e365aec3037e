package org.mutinfo.knime.estimate;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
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

/** The settings of the k-NN estimator. */
@LoadDefaultsForAbsentFields
final class KnnControls implements NodeParameters {
  static final String K = "Neighbours (k)";
  static final String K_HELP =
      """
        The number of neighbours. A small k has less bias, a large k less scatter. A list, such as
        <tt>2,4,8</tt>, gives an estimate for each entry.""";

  static final String ALGORITHM = "Algorithm (1 or 2)";
  static final String ALGORITHM_HELP =
      """
        Which of the authors' two variants is used: 1 counts within a square around each pair, 2 within the
        smallest rectangle, centred on it, that holds its neighbours. They usually agree closely.""";

  static final String THEILER = "Theiler window";
  static final String THEILER_HELP =
      """
            Pairs at most this many rows apart do not count as each other's neighbours. 0 leaves none out.
            It is no cure for a smooth series, whose estimate it pushes too low instead of too high: use the
            automatic estimator there, which the node Mutual Information has.""";

  @Section(title = "k-NN Estimator")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Widget(title = K, description = K_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Counts.class)
  @Layout(Own.class)
  String k = String.valueOf(Knn.DEFAULT_K);

  @Widget(title = ALGORITHM, description = ALGORITHM_HELP, advanced = true)
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = AtMostTwo.class)
  @Layout(Own.class)
  int algorithm = 1;

  @Widget(title = THEILER, description = THEILER_HELP, advanced = true)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Own.class)
  int theiler = 0;

  Estimator estimator() {
    return estimator(k, algorithm, theiler);
  }

  static Estimator estimator(String k, int algorithm, int theiler) {
    boolean first = Limits.within("The algorithm", algorithm, 1, 2) == 1;
    return new Knn(
        NumberList.integers("Neighbours", k, 1, Limits.NEIGHBOURS),
        first ? Knn.Algorithm.FIRST : Knn.Algorithm.SECOND,
        theiler);
  }

  static final class AtMostTwo extends NumberInputWidgetValidation.MaxValidation {
    @Override
    protected double getMax() {
      return 2;
    }
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("knn");
    }
  }
}
