package org.mutinfo.knime.analyze;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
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
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Links;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.core.coupling.Transfer;
import org.mutinfo.core.coupling.TransferEntropy;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.GroupedParameters;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.shell.NodeShell;

/** The node Transfer Entropy. */
public final class TransferEntropyNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Transfer Entropy", "transfer-entropy.png")
          .summary("Finds out which column drives which, and after what delay.")
          .description(
              """
              <p>Transfer entropy is what a source's past tells about a target beyond the target's own past. Unlike mutual
              information it has a direction: it is 0 from a column that only follows.</p>
              <p>Go by <i>p_corrected</i>, not by the estimate, which can be negative. Where it is 0.05 or less there is a
              link, and <i>peak</i> marks its delay. The test compares with surrogates of the target that keep its
              dependence on its own past and on the conditions, and lose any other.</p>
              <p>A link may be indirect. Two followers of one driver look linked, and so do the ends of a chain. Add the
              driver, or the middle of the chain, as a condition, at the delay after which it acts on the target. A cause that
              was not measured cannot be ruled out. Remove a shared trend or season first.</p>
              <p>The time grows with pairs × delays × surrogates × rows: some seconds for one pair of 2000 rows.</p>
              """)
          .keywords(
              "causality",
              "Granger",
              "direction",
              "information flow",
              "driver",
              "coupling",
              "TE",
              "network")
          .input("Series", GroupedParameters.INPUT)
          .output(
              "Links",
              """
              A row for each series, ordered pair and delay. The group columns come first, then:
              <ul>
              <li><b>column</b>, <b>with</b>, <b>lag</b>: the target, the source and the delay.</li>
              <li><b>mi</b>, in <b>unit</b>: the transfer entropy from the source to the target.</li>
              <li><b>p_corrected</b>: the p-value, allowing for all the pairs and delays of this series.</li>
              <li><b>peak</b>: true in one row of each link that was found, at its likeliest delay.</li>
              <li><b>p</b>: the p-value of this row alone.</li>
              <li><b>threshold</b>: the estimate above which <i>p_corrected</i> is at most 0.05.</li>
              <li><b>surrogate_mean</b>, <b>surrogate_sd</b>, <b>surrogates</b>: what the estimator reads without a link, and from how many surrogates.</li>
              <li><b>history</b>, <b>far_lag</b>: the target's past values that were allowed for, and any one more beyond them.</li>
              <li><b>given</b>: the further conditions. <tt>y@2</tt> is y two rows earlier.</li>
              <li><b>pairs</b>: the rows in which every term has a value.</li>
              <li><b>estimator</b>, <b>setting</b>: the method.</li>
              </ul>""")
          .step(Parameters.class);

  /** Called by KNIME. */
  public TransferEntropyNodeFactory() {
    super(NODE);
  }

  enum Pairs {
    @Label(value = "All pairs", description = "Every ordered pair of the included columns.")
    ALL,
    @Label(value = "Both directions", description = "From the source to the target, and back.")
    BOTH,
    @Label(value = "One direction", description = "From the source to the target.")
    ONE
  }

  static final class PairsField implements ParameterReference<Pairs> {}

  static final class AreAll implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(PairsField.class).isOneOf(Pairs.ALL);
    }
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TermParameters {
    @Widget(title = "Pairs", description = "The directions in which a link is looked for.")
    @ValueSwitchWidget
    @ValueReference(PairsField.class)
    @Layout(Sections.Data.class)
    Pairs pairs = Pairs.ALL;

    @Widget(
        title = "Columns",
        description = "The columns that form the pairs." + ColumnChoices.FILTER_HELP)
    @ChoicesProvider(ColumnChoices.ManyValues.class)
    @Effect(predicate = AreAll.class, type = EffectType.SHOW)
    @Layout(Sections.Data.class)
    ColumnFilter valueColumns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = "Source", description = "The column that may drive the target.")
    @ChoicesProvider(ColumnChoices.OptionalValues.class)
    @Effect(predicate = AreAll.class, type = EffectType.HIDE)
    @Layout(Sections.Data.class)
    String source = ColumnChoices.NONE;

    @Widget(title = "Target", description = "The column that may be driven by the source.")
    @ChoicesProvider(ColumnChoices.OptionalValues.class)
    @Effect(predicate = AreAll.class, type = EffectType.HIDE)
    @Layout(Sections.Data.class)
    String target = ColumnChoices.NONE;

    @Widget(
        title = "Delays",
        description =
            "How many rows the source may take to act, as a list: <tt>1..10</tt> or, in steps, <tt>5..50:5</tt>.")
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Estimate.class)
    String lags = "1..10";

    @Widget(
        title = "Target history (0 for automatic)",
        description =
            "How many of the target's last values are allowed for. With 0, as many as help to forecast it. Too few can make a follower look like a driver, and too many hide weak links.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Estimate.class)
    int history = 0;

    @Widget(
        title = "Source history",
        description = "How many of the source's values are taken together, from the delay back.",
        advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Estimate.class)
    int sourceHistory = 1;

    @Widget(
        title = "Surrogates",
        description =
            "The smallest possible p is 1 / (1 + surrogates), and the time grows in proportion. 0 skips the test.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Estimate.class)
    int surrogates = Significance.DEFAULT_SURROGATES;

    @Widget(
        title = "Further conditions",
        description =
            "Columns that may explain a link, each at the delay after which it acts on the target. Unless there is just one direction, a pair does without those on its own two columns."
                + TermRow.HELP)
    @ArrayWidget(
        addButtonText = "Add condition",
        elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(TermSections.Further.class)
    TermRow[] conditions = {new TermRow()};

    /** The columns that form pairs, or null if only an input can tell. */
    private @Nullable List<String> members(@Nullable Schema input) {
      if (pairs == Pairs.ALL) {
        return ColumnChoices.included(valueColumns, input, Column.Type::holdsSeries);
      }
      if (Stream.of(source, target)
          .anyMatch(name -> ColumnChoices.chosen(name, ColumnChoices.NONE) == null)) {
        throw new InputException("Choose a source and a target, or all pairs.");
      }
      return List.of(source, target);
    }

    @Override
    protected SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
      ColumnSet set = Term.together(members(input), TermRow.terms(conditions));
      return new SeriesSelection(null, null, groups)
          .withColumns(pairs == Pairs.ALL ? set.sift() : set)
          .prepared(preparation());
    }

    @Override
    protected Step step(SeriesSelection series) {
      Step unused = step(series, null);
      // The selection does not tell the columns that form pairs from those that are only
      // conditions.
      return new Step() {
        @Override
        public Schema schema(Schema input) {
          return step(series, input).schema(input);
        }

        @Override
        public void run(Table input, Sink out, Run run) {
          step(series, input.schema()).run(input, out, run);
        }
      };
    }

    private Step step(SeriesSelection series, @Nullable Schema input) {
      List<Term> given = TermRow.terms(conditions);
      Links links =
          pairs == Pairs.ONE
              ? new Links.One(source, target, given)
              : new Links.All(members(input), given);
      return new TransferEntropy(
          series,
          links,
          new Transfer(
              estimator(), NumberList.lags(lags), history, sourceHistory, surrogates, seed),
          unit.unit());
    }
  }
}
