package org.mutinfo.knime.evaluate;

import java.util.function.Function;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.Grouping;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.shell.CoreParameters;
import org.mutinfo.knime.shell.Job;
import org.mutinfo.knime.shell.NodeShell;

/** The node Aggregate Realizations. */
public final class AggregateRealizationsNodeFactory extends DefaultNodeFactory {
  /** Describes the columns of a summary that follow the keys. */
  static final String STATISTICS =
      """
      <ul>
      <li><b>count</b>: the number of realizations with a value. Missing values are not counted.</li>
      <li><b>mean</b>: their average.</li>
      <li><b>sd</b>: their standard deviation: how much the estimate from one series scatters.</li>
      <li><b>se</b>: the standard error, sd / √count: how precisely the mean is known.</li>
      <li><b>median</b>, <b>q025</b>, <b>q975</b>: the middle value, and the bounds of the central 95%.</li>
      <li><b>unit</b>: nats or bits; rows, in a summary of delays.</li>
      </ul>""";

  private static final DefaultNode NODE =
      NodeShell.named("Aggregate Realizations", "aggregate-realizations.png")
          .summary("Summarizes estimates over realizations: their mean, scatter and quantiles.")
          .description(
              """
              <p>An estimate from one series is partly chance. This node takes the estimates from many
              series of the same kind, the realizations, and reports their average and their scatter, for each
              estimator, setting and lag. After First Minimum, it summarizes the delays instead.</p>
              <p>Choose it over GroupBy because it cannot mix unlike things: estimators, settings, lags and
              units always stay apart, and a realization that occurs twice in a group is refused.</p>
              <p>To average over series of your own, such as patients, set Grouping to <i>Choose columns</i>
              and leave out the column that numbers them.</p>
              <p>After a Loop End, the turns of the loop are summarized too, and <i>Iteration</i> is then
              missing. They stay apart only if each turn brings the same several realizations again.</p>
              """)
          .keywords("mean", "average", "standard error", "quantile", "ensemble", "summary")
          .input(
              "Estimates",
              "The output of an estimator, of First Minimum, or of several joined by Concatenate.")
          .output(
              "Summary",
              """
              A row for each group, estimator, setting and lag. Those columns come first, without
              <i>realization</i>, then:"""
                  + STATISTICS)
          .job(
              Parameters.class,
              (aggregate, inputs) ->
                  Job.of(aggregate.apply(inputs.required(0).schema()), inputs.required(0)));

  /** Called by KNIME. */
  public AggregateRealizationsNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters implements CoreParameters<Function<Schema, Aggregate>> {
    @Widget(
        title = "Value column",
        description =
            "The column to summarize. <i>(automatic)</i> takes <i>mi</i>, or <i>lag</i> in a table of delays.")
    @ChoicesProvider(ResultChoices.Summarized.class)
    @Layout(Sections.Data.class)
    String valueColumn = ColumnChoices.AUTOMATIC;

    @Widget(
        title = "Grouping",
        description =
            """
        Which rows are summarized together. <i>Automatic</i> keeps apart all the group columns that the table has
        at the time, except <i>realization</i>. That includes <i>column</i>, <i>with</i> and a window's <i>start</i>.""")
    @ValueSwitchWidget
    @ValueReference(Grouping.Field.class)
    @Layout(Sections.Data.class)
    Grouping grouping = Grouping.AUTOMATIC;

    @Widget(
        title = "Group columns",
        description =
            """
        Rows that agree in all these columns, and in estimator, setting, rule, lag and unit, are summarized together."""
                + Grouping.VARIABLE_HELP)
    @ChoicesProvider(ColumnChoices.Keys.class)
    @TwinlistWidget
    @Effect(predicate = Grouping.IsChosen.class, type = EffectType.SHOW)
    @Layout(Sections.Data.class)
    String[] groupColumns = {};

    @Override
    public Function<Schema, Aggregate> create() {
      return input ->
          new Aggregate(
              ColumnChoices.chosen(valueColumn, ColumnChoices.AUTOMATIC),
              grouping.columns(groupColumns, input),
              true);
    }
  }
}
