package org.mutinfo.knime.analyze;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.EmbeddingDelay;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.dialog.GroupedParameters;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.TwoColumnParameters;
import org.mutinfo.knime.dialog.UnitChoice;
import org.mutinfo.knime.shell.Job;
import org.mutinfo.knime.shell.NodeShell;

/** The node Embedding Delay. */
public final class EmbeddingDelayNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Embedding Delay", "embedding-delay.png")
          .summary(
              "Finds the delay with which to embed a series, or by how much one column leads another.")
          .description(
              """
              <p>With one column, finds the first valley of the mutual information between a value and the value
              some rows later. At that lag a value adds the most news while it is still related, which makes it
              the customary delay for reconstructing a system's state space. Dips that chance could make are
              passed over. Where there is no valley, the node says why and what delay to use.</p>
              <p>With a second column, finds the lag at which the two share the most, and says which one leads.
              Leading is not causing: both may follow something else.</p>
              <p>It needs no settings: it chooses the lags, and estimates from ranks, so skew and outliers do no
              harm. Connect the second port to Plot to see the curve. To use an estimator of your own choice,
              connect that estimator's node to First Minimum.</p>
              """)
          .keywords(
              "time delay",
              "tau",
              "first minimum",
              "phase space",
              "Takens",
              "AMI",
              "lead",
              "lag",
              "autocorrelation")
          .input("Series", GroupedParameters.INPUT)
          .output(
              "Delays",
              """
              A row for each series. The group columns come first, then:
              <ul>
              <li><b>estimator</b>, <b>setting</b>, <b>rule</b>: how the delay was found.</li>
              <li><b>lag</b>: the delay, in rows. It is missing if there is none.</li>
              <li><b>mi</b>, <b>unit</b>: the curve's value at that lag. It is blurred, so a strong dependence reads low.</li>
              <li><b>valley_from</b>, <b>valley_to</b>, <b>valley_width</b>: the lags that are about as good, and their number.</li>
              <li><b>acf_zero</b>, <b>acf_decay</b>: the first lags at which the value column's autocorrelation is down to 0 and to 1/e.</li>
              <li><b>leader</b>: the column that leads, if one does.</li>
              <li><b>note</b>: one sentence on the leader, or on a delay that is missing or needs care.</li>
              </ul>""")
          .output(
              "Curves",
              """
              The curves that the delays were read from, in the columns of the estimator nodes. Among long lags,
              some are skipped.""")
          .job(Parameters.class, (step, inputs) -> job(step, inputs.required(0)));

  /** Called by KNIME. */
  public EmbeddingDelayNodeFactory() {
    super(NODE);
  }

  private static Job job(Step step, Table input) {
    Schema delays = step.schema(input.schema());
    return new Job(
        List.of(delays, EmbeddingDelay.curveSchema(delays)),
        (sinks, run) ->
            step.run(input, new EmbeddingDelay.WithCurves(sinks.get(0), sinks.get(1)), run),
        step.cautions(input.schema()));
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TwoColumnParameters {
    @Widget(title = "Rule", description = "How the delay is read off the curve.")
    @ValueSwitchWidget
    @Layout(Sections.Method.class)
    Rule rule = Rule.AUTOMATIC;

    @Widget(
        title = "Lags",
        description =
            """
        Where to look. Leave it empty to have the lags chosen from the data. For a valley, start at 1 and go well
        past it, as in <tt>1..200</tt>; for a peak, include both signs, as in <tt>-20..20</tt>.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(Sections.Method.class)
    String lags = "";

    @Widget(title = "Unit", description = UnitChoice.HELP)
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    UnitChoice unit = UnitChoice.NATS;

    @Override
    protected Step step(SeriesSelection series) {
      DelayRule.Judging chosen =
          switch (rule) {
            case AUTOMATIC -> DelayRule.Judging.usual(series.with() != null);
            case VALLEY -> DelayRule.Valley.STANDARD;
            case PEAK -> DelayRule.Peak.STANDARD;
          };
      List<Integer> list = lags.isBlank() ? null : NumberList.lags(lags);
      return new EmbeddingDelay(
          series, new DelayFinder(chosen, null, list, RandomStream.DEFAULT_SEED), unit.unit());
    }
  }

  enum Rule {
    @Label(value = "Automatic", description = "Valley for one column, and peak for two.")
    AUTOMATIC,
    @Label(
        value = "Valley",
        description = "The first minimum after which the curve rises by more than chance.")
    VALLEY,
    @Label(
        value = "Peak",
        description =
            "The lag of the largest value, negative lags included. It needs a second column.")
    PEAK
  }
}
