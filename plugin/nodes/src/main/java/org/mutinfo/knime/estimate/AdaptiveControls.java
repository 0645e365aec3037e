package org.mutinfo.knime.estimate;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.Adaptive;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.ListPatterns;

/** The settings of the adaptive estimator. */
@LoadDefaultsForAbsentFields
final class AdaptiveControls implements NodeParameters {
  static final String SPLIT_BY = "Split cells by";
  static final String SPLIT_BY_HELP =
      "How you state the strictness of the test that splits a cell.";

  static final String THRESHOLD = "Thresholds";
  static final String THRESHOLD_HELP =
      """
        A cell is split when its χ² statistic exceeds this. An evenly filled cell exceeds 7.8 about 5% of the
        time. A lower threshold gives a finer grid and a higher estimate. A list gives an estimate for each entry.""";

  static final String ALPHA = "Significance levels";
  static final String ALPHA_HELP =
      """
        The chance, between 0 and 1, that an evenly filled cell is split. A higher level gives a finer grid
        and a higher estimate. A list gives an estimate for each entry.""";

  @Section(title = "Adaptive Estimator")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Widget(title = SPLIT_BY, description = SPLIT_BY_HELP)
  @ValueSwitchWidget
  @ValueReference(SplitByField.class)
  @Layout(Own.class)
  SplitBy splitBy = SplitBy.THRESHOLD;

  @Widget(title = THRESHOLD, description = THRESHOLD_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
  @Effect(predicate = ByThreshold.class, type = EffectType.SHOW)
  @Layout(Own.class)
  String threshold = String.valueOf(Adaptive.DEFAULT_THRESHOLD);

  @Widget(title = ALPHA, description = ALPHA_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
  @Effect(predicate = ByThreshold.class, type = EffectType.HIDE)
  @Layout(Own.class)
  String alpha = "0.05";

  Estimator estimator() {
    return estimator(splitBy, threshold, alpha);
  }

  static Estimator estimator(SplitBy splitBy, String threshold, String alpha) {
    return splitBy == SplitBy.THRESHOLD
        ? Adaptive.withThresholds(NumberList.decimals("Thresholds", threshold))
        : Adaptive.withSignificanceLevels(NumberList.decimals("Significance levels", alpha));
  }

  enum SplitBy {
    @Label("Threshold")
    THRESHOLD,
    @Label("Significance level")
    ALPHA
  }

  static final class SplitByField implements ParameterReference<SplitBy> {}

  static final class ByThreshold implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(SplitByField.class).isOneOf(SplitBy.THRESHOLD);
    }
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("adaptive");
    }
  }
}
