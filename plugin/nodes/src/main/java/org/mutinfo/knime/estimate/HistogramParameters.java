package org.mutinfo.knime.estimate;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.knime.dialog.Sections;

/** The settings of the two histogram estimators. */
abstract class HistogramParameters extends EstimatorParameters {
  @Persistor(BinChoice.AsText.class)
  @Layout(Sections.Estimate.class)
  BinChoice bins = new BinChoice();

  @Widget(title = HistogramControls.CORRECTION, description = HistogramControls.CORRECTION_HELP)
  @ValueSwitchWidget
  @Layout(Sections.Estimate.class)
  HistogramControls.CorrectionChoice correction = HistogramControls.CorrectionChoice.NONE;
}
