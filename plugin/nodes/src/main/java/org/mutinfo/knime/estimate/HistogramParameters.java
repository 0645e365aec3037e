package org.mutinfo.knime.estimate;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.BinRule;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The settings of the two histogram estimators. */
abstract class HistogramParameters extends EstimatorParameters {
  @Widget(
      title = "Bins (numbers or rules)",
      description =
          """
      The number of bins along each axis, such as <tt>16</tt>, or a rule that works it out from the n values
      of each series. A list, such as <tt>8,16,scott</tt>, gives an estimate for each entry. The rules are:
      <ul>
      <li><tt>cochran</tt>: √(n/5), which puts five pairs into a cell on average.</li>
      <li><tt>sturges</tt>: log₂ n + 1, which gives few bins.</li>
      <li><tt>scott</tt>: a bin width from the standard deviation.</li>
      <li><tt>freedman-diaconis</tt>: a bin width from the interquartile range.</li>
      <li><tt>knuth</tt>: the number that is most probable in a Bayesian model of the histogram.</li>
      </ul>""")
  @TextInputWidget(patternValidation = ListPatterns.CountsOrRules.class)
  @Layout(Sections.Estimate.class)
  String bins = BinRule.COCHRAN.word();

  @Widget(
      title = "Bias correction",
      description =
          "Chance fills the cells unevenly, which reads as dependence. A correction takes most of that off.")
  @ValueSwitchWidget
  @Layout(Sections.Estimate.class)
  CorrectionChoice correction = CorrectionChoice.NONE;

  enum CorrectionChoice {
    @Label(value = "None", description = "The plain histogram.")
    NONE,
    @Label(value = "Miller-Madow", description = "Goes by the number of cells that are not empty.")
    MILLER_MADOW,
    @Label(
        value = "Paninski",
        description = "Does better where most cells hold few pairs, and is slower.")
    PANINSKI
  }
}
