package org.mutinfo.knime.estimate;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.core.estimator.Correction;
import org.mutinfo.core.estimator.Equidistant;
import org.mutinfo.core.estimator.Equiprobable;
import org.mutinfo.core.estimator.Estimator;

/** The settings of the two histogram estimators. */
@LoadDefaultsForAbsentFields
final class HistogramControls implements NodeParameters {
  static final String CORRECTION = "Bias correction";
  static final String CORRECTION_HELP =
      "Chance fills the cells unevenly, which reads as dependence. A correction takes most of that off.";

  @Section(title = "Equidistant and Equiprobable Estimators")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Persistor(BinChoice.AsText.class)
  @Layout(Own.class)
  BinChoice bins = new BinChoice();

  @Widget(title = CORRECTION, description = CORRECTION_HELP)
  @ValueSwitchWidget
  @Layout(Own.class)
  CorrectionChoice correction = CorrectionChoice.NONE;

  Estimator equidistant() {
    return new Equidistant(bins.bins(), correction.correction());
  }

  Estimator equiprobable() {
    return new Equiprobable(bins.bins(), correction.correction());
  }

  enum CorrectionChoice {
    @Label(value = "None", description = "The plain histogram.")
    NONE,
    @Label(value = "Miller-Madow", description = "Goes by the number of cells that are not empty.")
    MILLER_MADOW,
    @Label(
        value = "Paninski",
        description = "Does better where most cells hold few pairs, and is slower.")
    PANINSKI;

    Correction correction() {
      return Correction.valueOf(name());
    }
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("equidistant|equiprobable");
    }
  }
}
