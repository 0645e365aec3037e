package org.mutinfo.knime.estimate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.Bandwidth;
import org.mutinfo.core.estimator.Criterion;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The node Kernel Estimator. */
public final class KernelNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      EstimatorParameters.node(
              "Kernel Estimator",
              "kernel.png",
              """
              <h4>Method</h4>
              <p>A Gaussian bump is placed on every value and on every pair, which gives smooth densities to
              compare. The bandwidths are the widths of the bumps, in standard deviations of the series: h1 for
              single values and h2 for pairs.</p>
              <h4>When to choose it</h4>
              <p>Choose it for smooth curves with little scatter, on noisy series without heavy tails.</p>
              <h4>Bias</h4>
              <p>The bandwidths set the level of the curve. Narrow ones read high, even on independent data;
              wide ones blur the dependence and read low. With h2 above h1 the whole curve is lower, and
              can be negative. Outliers inflate the standard deviation and with it the bumps.</p>
              """)
          .summary("Estimates time-delayed mutual information from Gaussian kernel densities.")
          .keywords(
              "kernel density",
              "KDE",
              "KE",
              "bandwidth",
              "Silverman",
              "Sheather-Jones",
              "AMI",
              "lag",
              "nonlinear correlation")
          .step(Parameters.class);

  /** Called by KNIME. */
  public KernelNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends EstimatorParameters {
    @Widget(title = KernelControls.BANDWIDTHS, description = KernelControls.BANDWIDTHS_HELP)
    @ValueSwitchWidget
    @ValueReference(KernelControls.BandwidthsField.class)
    @Layout(Sections.Estimate.class)
    KernelControls.Bandwidths bandwidths = KernelControls.Bandwidths.CRITERION;

    @Widget(title = KernelControls.CRITERION, description = KernelControls.CRITERION_HELP)
    @ChoicesProvider(KernelControls.Criteria.class)
    @ValueReference(KernelControls.CriteriaField.class)
    @Persistor(KernelControls.CriteriaText.class)
    @Effect(predicate = KernelControls.ByCriterion.class, type = EffectType.SHOW)
    @Layout(Sections.Estimate.class)
    String[] criterion = {Criterion.C1.name()};

    @Widget(title = KernelControls.H1, description = KernelControls.H1_HELP)
    @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
    @Effect(predicate = KernelControls.IsManual.class, type = EffectType.SHOW)
    @Layout(Sections.Estimate.class)
    String h1 = "0.2";

    @Widget(title = KernelControls.H2, description = KernelControls.H2_HELP)
    @TextInputWidget(patternValidation = ListPatterns.JointBandwidths.class)
    @Effect(predicate = KernelControls.IsManual.class, type = EffectType.SHOW)
    @Layout(Sections.Estimate.class)
    String h2 = Bandwidth.SAME;

    @Widget(
        title = KernelControls.STAGES,
        description = KernelControls.STAGES_HELP,
        advanced = true)
    @NumberInputWidget(
        minValidation = IsPositiveIntegerValidation.class,
        maxValidation = KernelControls.MostStages.class)
    @Effect(predicate = KernelControls.ByCriterion.class, type = EffectType.SHOW)
    @Layout(Sections.Estimate.class)
    int stages = Bandwidth.DEFAULT_STAGES;

    @Widget(title = KernelControls.EXACT, description = KernelControls.EXACT_HELP, advanced = true)
    @Layout(Sections.Estimate.class)
    boolean exact = false;

    @Override
    Estimator estimator() {
      return KernelControls.estimator(bandwidths, criterion, h1, h2, stages, exact);
    }
  }
}
