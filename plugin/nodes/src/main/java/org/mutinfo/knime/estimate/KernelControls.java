package org.mutinfo.knime.estimate;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.estimator.Bandwidth;
import org.mutinfo.core.estimator.Criterion;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Kernel;
import org.mutinfo.knime.dialog.CommaList;
import org.mutinfo.knime.dialog.ListPatterns;

/** The settings of the kernel estimator. */
@LoadDefaultsForAbsentFields
final class KernelControls implements NodeParameters {
  static final String BANDWIDTHS = "Bandwidths";
  static final String BANDWIDTHS_HELP = "Where the bandwidths come from.";

  static final String CRITERION = "Criteria";
  static final String CRITERION_HELP =
      """
        The rules that choose the bandwidths for each series. Each gives an estimate. A flow variable
        lists them, as in <tt>C1,C6</tt> or <tt>C1..C9</tt>.
        <ul>
        <li><tt>C1</tt>, <tt>C2</tt>: Silverman's rules for Gaussian data, from the length alone. C2 has a slightly narrower h2.</li>
        <li><tt>C3</tt>: wider bandwidths, after Harrold, Sharma and Sheather.</li>
        <li><tt>C4</tt>, <tt>C5</tt>: Silverman's h1, narrowed if the interquartile range points to heavy tails.</li>
        <li><tt>C6</tt>, <tt>C7</tt>: the direct plug-in of Wand and Jones, which follows the shape of the data.</li>
        <li><tt>C8</tt>, <tt>C9</tt>: the solve-the-equation plug-in of Sheather and Jones, which does so too.</li>
        </ul>
        C4, C6 and C8 set h2 = h1. C5, C7 and C9 set h2 = √2·h1.""";

  static final String H1 = "Bandwidth for values (h1)";
  static final String H1_HELP =
      """
        In standard deviations of the series. A list, such as <tt>0.1,0.2,0.4</tt>, gives an estimate for each entry.""";

  static final String H2 = "Bandwidth for pairs (h2)";
  static final String H2_HELP =
      """
        A number, <tt>h1</tt> for the same as h1, or <tt>sqrt2*h1</tt> for √2 times h1. With a list, each entry
        is combined with each h1.""";

  static final String STAGES = "Plug-in stages (C6 and C7)";
  static final String STAGES_HELP =
      """
        How many times these two criteria refine their picture of the density, from 1 to 5. The other criteria do not use it.""";

  static final String EXACT = "Exact sums (slow)";
  static final String EXACT_HELP =
      """
        Adds up every bump at every pair, so ten times the length takes a hundred times as long. Without it
        the result is within 0.0001 nats of that sum.""";

  @Section(title = "Kernel Estimator")
  @Effect(predicate = IsChosen.class, type = Effect.EffectType.SHOW)
  interface Own {}

  @Widget(title = BANDWIDTHS, description = BANDWIDTHS_HELP)
  @ValueSwitchWidget
  @ValueReference(BandwidthsField.class)
  @Layout(Own.class)
  Bandwidths bandwidths = Bandwidths.CRITERION;

  @Widget(title = CRITERION, description = CRITERION_HELP)
  @ChoicesProvider(Criteria.class)
  @ValueReference(CriteriaField.class)
  @Persistor(CriteriaText.class)
  @Effect(predicate = ByCriterion.class, type = EffectType.SHOW)
  @Layout(Own.class)
  String[] criterion = {Criterion.C1.name()};

  @Widget(title = H1, description = H1_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
  @Effect(predicate = IsManual.class, type = EffectType.SHOW)
  @Layout(Own.class)
  String h1 = "0.2";

  @Widget(title = H2, description = H2_HELP)
  @TextInputWidget(patternValidation = ListPatterns.JointBandwidths.class)
  @Effect(predicate = IsManual.class, type = EffectType.SHOW)
  @Layout(Own.class)
  String h2 = Bandwidth.SAME;

  @Widget(title = STAGES, description = STAGES_HELP, advanced = true)
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = MostStages.class)
  @Effect(predicate = ByCriterion.class, type = EffectType.SHOW)
  @Layout(Own.class)
  int stages = Bandwidth.DEFAULT_STAGES;

  @Widget(title = EXACT, description = EXACT_HELP, advanced = true)
  @Layout(Own.class)
  boolean exact = false;

  Estimator estimator() {
    return estimator(bandwidths, criterion, h1, h2, stages, exact);
  }

  static Estimator estimator(
      Bandwidths bandwidths, String[] criterion, String h1, String h2, int stages, boolean exact) {
    List<Bandwidth> widths =
        switch (bandwidths) {
          case CRITERION -> Bandwidth.chosen(String.join(",", criterion), stages);
          case MANUAL -> Bandwidth.given(h1, h2);
          case SWEEP -> Bandwidth.given(Bandwidth.SWEEP, "");
        };
    return new Kernel(widths, exact ? Kernel.Summation.EXACT : Kernel.Summation.FAST);
  }

  enum Bandwidths {
    @Label(value = "By criterion", description = "A rule works them out from each series.")
    CRITERION,
    @Label(
        value = "Manual",
        description = "You give them, or flow variables from Match Parameters do.")
    MANUAL,
    @Label(
        value = "Sweep",
        description =
            """
        30 settings that show how much the bandwidths matter: 15 values of h1 from 0.01 to 2, each with
        h2 = h1 and with h2 = √2·h1.""")
    SWEEP
  }

  static final class BandwidthsField implements ParameterReference<Bandwidths> {}

  static final class ByCriterion implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(BandwidthsField.class).isOneOf(Bandwidths.CRITERION);
    }
  }

  static final class IsManual implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(BandwidthsField.class).isOneOf(Bandwidths.MANUAL);
    }
  }

  static final class CriteriaField implements ParameterReference<String[]> {}

  static final class CriteriaText extends CommaList {
    CriteriaText() {
      super("criterion");
    }
  }

  static final class Criteria implements StringChoicesProvider {
    private Supplier<String[]> picked = () -> new String[0];

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      picked = dialog.computeFromValueSupplier(CriteriaField.class);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return CommaList.choices(
          Stream.of(Criterion.values())
              .map(c -> new StringChoice(c.name(), c + ": " + label(c)))
              .toList(),
          picked.get());
    }

    private static String label(Criterion criterion) {
      return switch (criterion) {
        case C1 -> "Silverman";
        case C2 -> "Silverman, narrower for pairs";
        case C3 -> "Harrold, Sharma and Sheather";
        case C4 -> "Robust Silverman";
        case C5 -> "Robust Silverman, wider for pairs";
        case C6 -> "Wand and Jones";
        case C7 -> "Wand and Jones, wider for pairs";
        case C8 -> "Sheather and Jones";
        case C9 -> "Sheather and Jones, wider for pairs";
      };
    }
  }

  static final class MostStages extends NumberInputWidgetValidation.MaxValidation {
    @Override
    protected double getMax() {
      return Bandwidth.MOST_STAGES;
    }
  }

  static final class IsChosen extends ChosenEstimators.Include {
    IsChosen() {
      super("kernel");
    }
  }
}
