package org.mutinfo.knime.estimate;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.core.estimator.Edgeworth;
import org.mutinfo.core.estimator.Estimator;

/** The settings of the Edgeworth estimator. */
@LoadDefaultsForAbsentFields
final class EdgeworthControls implements NodeParameters {
  static final String EXPANSION = "Expansion";
  static final String EXPANSION_HELP = "Which moments correct the Gaussian value.";

  @Section(title = "Edgeworth Estimator")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Widget(title = EXPANSION, description = EXPANSION_HELP)
  @ValueSwitchWidget
  @Layout(Own.class)
  Expansion expansion = Expansion.EDGEWORTH;

  Estimator estimator() {
    return estimator(expansion);
  }

  static Estimator estimator(Expansion expansion) {
    return new Edgeworth(Edgeworth.Expansion.valueOf(expansion.name()));
  }

  enum Expansion {
    @Label(value = "Edgeworth", description = "The skewness.")
    EDGEWORTH,
    @Label(
        value = "Gram-Charlier",
        description =
            "The skewness and the kurtosis. It sees more, and is misled sooner by heavy tails.")
    GRAM_CHARLIER
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("edgeworth");
    }
  }
}
