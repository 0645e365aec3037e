package org.mutinfo.knime.estimate;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.dialog.EstimateText;
import org.mutinfo.knime.dialog.PairParameters;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.TransformChoice;
import org.mutinfo.knime.shell.NodeShell;

/** What the estimator nodes have in common: everything but the estimator. */
abstract class EstimatorParameters extends PairParameters {
  private static final String PURPOSE =
      """
      <p>Mutual information measures how much a value tells about the value some rows later, whatever
      the shape of the relation. It is 0 if they are independent. This node estimates it for every series
      in the table, at every lag.</p>
      """;

  private static final String DATA =
      """
      <h4>Your own data</h4>
      <p>On measurements, the node Mutual Information is the safer choice: it needs no settings, and skewed or smooth
      data do not mislead it. A lag counts rows: if some are absent or out of order, choose the time column. A missing or infinite value drops
      only the pairs that it is part of. Scale and offset make no difference. All estimator nodes write the
      same columns: join their tables with Concatenate to compare them in Plot.</p>
      """;

  @Widget(title = "Transform", description = TransformChoice.HELP)
  @ValueSwitchWidget
  @Layout(Sections.Estimate.class)
  TransformChoice transform = TransformChoice.NONE;

  @Widget(title = EstimateText.INTERVAL_TITLE, description = EstimateText.INTERVAL_HELP)
  @Layout(Sections.Output.class)
  boolean interval = false;

  /**
   * Starts an estimator node, whose description says how it works, when to choose it and its bias.
   */
  static NodeShell node(String name, String icon, String description) {
    return NodeShell.named(name, icon)
        .description(PURPOSE + description + DATA)
        .input("Series", INPUT)
        .output("Estimates", EstimateText.OUTPUT);
  }

  /** The estimator with the chosen settings. */
  abstract Estimator estimator();

  /** The seed that breaks ties. Only some estimators use it, and only their nodes offer it. */
  int tieSeed() {
    return RandomStream.DEFAULT_SEED;
  }

  @Override
  protected final Step step(SeriesSelection series, List<Integer> lagList, Unit outputUnit) {
    return new Estimation(
        series, estimator().on(transform.transform()), lagList, outputUnit, tieSeed(), interval);
  }
}
