package org.mutinfo.knime.analyze;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.coupling.GaussianFormula;
import org.mutinfo.core.coupling.Ksg;
import org.mutinfo.core.coupling.TermEstimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.knime.dialog.PreparedParameters;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.TransformChoice;
import org.mutinfo.knime.dialog.UnitChoice;

/** The settings of the nodes that estimate from lagged terms. */
abstract class TermParameters extends PreparedParameters {
  enum Method {
    @Label(
        value = "Nearest neighbours",
        description = "Sees dependence of any shape. It needs about 5 × 2<sup>terms</sup> rows.")
    KNN,
    @Label(
        value = "Gaussian",
        description = "Sees only linear dependence, but is far quicker and needs fewer rows.")
    GAUSSIAN
  }

  static final class MethodField implements ParameterReference<Method> {}

  static final class UsesNeighbours implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(MethodField.class).isOneOf(Method.KNN);
    }
  }

  @Widget(title = "Estimator", description = "How the information is estimated.")
  @ValueSwitchWidget
  @ValueReference(MethodField.class)
  @Layout(Sections.Method.class)
  Method estimator = Method.KNN;

  @Widget(
      title = "Neighbours (k)",
      description =
          "A small k has less bias. A large k has less scatter, and so finds weaker dependence.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = UsesNeighbours.class, type = EffectType.SHOW)
  @Layout(Sections.Method.class)
  int k = Ksg.DEFAULT_K;

  @Widget(
      title = "Algorithm (1 or 2)",
      description =
          "Which of the two variants of Kraskov, Stögbauer and Grassberger is used. They usually agree closely.",
      advanced = true)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = UsesNeighbours.class, type = EffectType.SHOW)
  @Layout(Sections.Method.class)
  int algorithm = 1;

  @Widget(
      title = "Theiler window",
      description =
          "Rows at most this far apart do not count as each other's neighbours. 0 leaves none out.",
      advanced = true)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = UsesNeighbours.class, type = EffectType.SHOW)
  @Layout(Sections.Method.class)
  int theiler = 0;

  @Widget(
      title = "Transform",
      description =
          TransformChoice.HELP
              + " With them, what the conditions explain of a slow series is also taken out before neighbours are counted.",
      advanced = true)
  @ValueSwitchWidget
  @Layout(Sections.Method.class)
  TransformChoice transform = TransformChoice.NORMAL;

  @Widget(
      title = SeedText.TITLE,
      description = SeedText.HELP + "They order equal values, and pick any surrogates.",
      advanced = true)
  @Layout(Sections.Method.class)
  int seed = RandomStream.DEFAULT_SEED;

  @Widget(title = "Unit", description = UnitChoice.HELP)
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  UnitChoice unit = UnitChoice.NATS;

  final TermEstimator estimator() {
    if (estimator == Method.GAUSSIAN) {
      return new GaussianFormula(transform.transform());
    }
    boolean first = Limits.within("The algorithm", algorithm, 1, 2) == 1;
    return new Ksg(
        k, first ? Knn.Algorithm.FIRST : Knn.Algorithm.SECOND, theiler, transform.transform());
  }
}
