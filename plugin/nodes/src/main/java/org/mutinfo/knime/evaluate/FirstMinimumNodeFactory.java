package org.mutinfo.knime.evaluate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.knime.dialog.Bounds;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.shell.CoreParameters;
import org.mutinfo.knime.shell.NodeShell;

/** The node First Minimum. */
public final class FirstMinimumNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("First Minimum", "first-minimum.png")
          .summary(
              "Finds the lag at which the mutual information has its first minimum: an embedding delay.")
          .description(
              """
              <p>Finds the first lag at which a curve of mutual information stops falling. A value that
              many rows later adds the most news while it is still related, which makes this lag the customary
              delay for reconstructing a system's state space from one series.</p>
              <p>Each curve gets its own row, so Aggregate Realizations can then show how stable the delay is.
              The estimator must have been run on the lags from 1 on, and well past the minimum, as with
              <tt>1..100</tt>. Lag 1 can be the result. For curves of two columns, choose the rule <i>Peak</i>.</p>
              <p>If you have a series and no curve yet, use Embedding Delay, which chooses the lags and the
              estimator itself.</p>
              """)
          .keywords("embedding delay", "time delay", "tau", "phase space", "Takens", "AMI")
          .input(
              "Curves",
              "The output of an estimator, Aggregate Realizations, Monte-Carlo Study or True Mutual Information, or any table with a lag and a value, such as a GroupBy's.")
          .output(
              "Delays",
              """
              A row for each curve. Its group columns, estimator and setting come first, then:
              <ul>
              <li><b>rule</b>: the rule that was used, with its setting if that was changed.</li>
              <li><b>lag</b>: the delay, in rows. If the curve has none it is missing, and a warning says why.</li>
              <li><b>mi</b>: the mutual information at that lag.</li>
              <li><b>unit</b>: the unit of <i>mi</i>, if the input has one. Without it, the values are taken as nats.</li>
              </ul>
              The rules <i>Valley</i> and <i>Peak</i> append the columns of Embedding Delay: <b>valley_from</b>,
              <b>valley_to</b>, <b>valley_width</b>, <b>leader</b> and <b>note</b>. Its <b>acf_zero</b> and
              <b>acf_decay</b> are missing, since they need the series.""")
          .step(Parameters.class);

  /** Called by KNIME. */
  public FirstMinimumNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters implements CoreParameters<FirstMinimum> {
    @Widget(
        title = "Value column",
        description =
            """
        The column that holds the curve. <i>(automatic)</i> takes <i>mi</i>, a summary's <i>mean</i>, a GroupBy's
        <i>Mean(mi)</i>, or the only column of numbers beside the lag. Columns of text, and those that a GroupBy
        grouped by, tell curves apart.""")
    @ChoicesProvider(ResultChoices.Curves.class)
    @Layout(Sections.Data.class)
    String valueColumn = ColumnChoices.AUTOMATIC;

    @Widget(
        title = "Lag column",
        description = ResultChoices.Lags.HELP + " It counts rows, in whole numbers.")
    @ChoicesProvider(ResultChoices.Lags.class)
    @ValueReference(ResultChoices.LagField.class)
    @Layout(Sections.Data.class)
    String lagColumn = ColumnChoices.AUTOMATIC;

    @Widget(title = "Rule", description = "How the delay is read off a curve.")
    @RadioButtonsWidget
    @ValueReference(RuleField.class)
    @Layout(Sections.Method.class)
    Rule rule = Rule.VALLEY;

    @Widget(
        title = "Window (lags on each side)",
        description =
            """
        A minimum must be below this many lags before it, and not above this many after it. A wider window
        passes over small chance dips. That many lags at the end of the curve cannot be the minimum.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsMinimum.class, type = EffectType.SHOW)
    @Layout(Sections.Method.class)
    int window = DelayRule.Minimum.STANDARD.window();

    @Widget(
        title = "Share of the value at lag 1",
        description = "Between 0 and 1. The customary share is 1/e, about 0.368.")
    @NumberInputWidget(
        minValidation = IsPositiveDoubleValidation.class,
        maxValidation = Bounds.BelowOne.class)
    @Effect(predicate = IsDecay.class, type = EffectType.SHOW)
    @Layout(Sections.Method.class)
    double share = DelayRule.Decay.STANDARD.share();

    @Override
    public FirstMinimum create() {
      return new FirstMinimum(
          switch (rule) {
            case VALLEY -> DelayRule.Valley.STANDARD;
            case PEAK -> DelayRule.Peak.STANDARD;
            case MINIMUM -> new DelayRule.Minimum(window);
            case DECAY -> new DelayRule.Decay(share);
          },
          ColumnChoices.chosen(valueColumn, ColumnChoices.AUTOMATIC),
          ColumnChoices.chosen(lagColumn, ColumnChoices.AUTOMATIC));
    }
  }

  enum Rule {
    @Label(
        value = "Valley",
        description = "The first minimum after which the curve rises by more than chance.")
    VALLEY,
    @Label(
        value = "Peak",
        description = "The lag of the largest value, negative lags included: for two columns.")
    PEAK,
    @Label(
        value = "First minimum",
        description = "The first lag at which the curve is lower than around it, however slightly.")
    MINIMUM,
    @Label(
        value = "Decay",
        description = "The first lag at which the curve is below a share of its value at lag 1.")
    DECAY
  }

  static final class RuleField implements ParameterReference<Rule> {}

  static final class IsDecay implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(RuleField.class).isOneOf(Rule.DECAY);
    }
  }

  static final class IsMinimum implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(RuleField.class).isOneOf(Rule.MINIMUM);
    }
  }
}
