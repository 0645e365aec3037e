package org.mutinfo.knime.evaluate;

import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.shell.Execution;
import org.mutinfo.knime.shell.Inputs;
import org.mutinfo.knime.shell.NodeShell;
import org.mutinfo.knime.shell.Refusals;
import org.mutinfo.knime.view.ChartView;

/** The node Plot. */
public final class PlotNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Plot", "plot.png")
          .summary(
              "Draws mutual information against the lag, the length or time, as a view and as an image.")
          .description(
              """
              <p>Draws the mutual information against the lag, with a line for each value column, estimator and
              setting, and rings the delay. A band shows an estimate's interval, or the scatter of several
              realizations. After Significance, what rises above the dotted threshold is significant. Every other
              column that varies, such as the length or the noise level, divides the picture into panels, so unlike
              series never share a line. Among many lines the largest are named, and the others recede.</p>
              <p>Sliding windows are drawn against time, or as a map of lag by time, and pairs of columns as a heat
              map. It also draws the tables of First Minimum, Consistency, and Sensitivity and Agreement, and any
              table with a lag and a value, such as a GroupBy's. Choose it over Line Plot for any of these, since it
              needs no pivoting.</p>
              """)
          .keywords("chart", "curve", "line plot", "visualize", "image", "view", "AMI", "heat map")
          .input(
              "Results",
              "Estimates, a summary, true values, delays, pairs of columns, or any table with a lag and a value.")
          .optionalInput(
              "Reference",
              """
              Optional: values to compare with, drawn as dashed lines. Connect True Mutual Information, or estimates
              from a long series. Of several lengths, the longest is used.""")
          .output(
              "Image",
              "The plot as a PNG image, for a report or for Image Writer (Port).",
              ImagePortObject.TYPE)
          .model(PlotParameters.class, PlotNodeFactory::configure, PlotNodeFactory::execute)
          .nodeType(NodeFactory.NodeType.Visualizer)
          .addView(ChartView::define);

  /** Called by KNIME. */
  public PlotNodeFactory() {
    super(NODE);
  }

  private static void configure(
      DefaultModel.ConfigureInput input, DefaultModel.ConfigureOutput output)
      throws InvalidSettingsException {
    PlotParameters settings = input.getParameters();
    Refusals.ofSettings(() -> checkedPlot(settings, Inputs.of(input)));
    output.setOutSpec(0, imageSpec());
  }

  private static void execute(DefaultModel.ExecuteInput input, DefaultModel.ExecuteOutput output)
      throws CanceledExecutionException, KNIMEException {
    PlotParameters settings = input.getParameters();
    byte[] png =
        Execution.perform(
            input,
            output,
            execution -> {
              Inputs inputs = execution.inputs();
              Run run = execution.run();
              Chart chart =
                  checkedPlot(settings, inputs)
                      .chart(inputs.required(0), inputs.optional(1).orElse(null), run.part(0.6));
              Picture picture = settings.layOut(chart);
              output.setInternalData(ChartView.store(picture, execution));
              run.advance(0.2);
              return picture.png();
            });
    output.setOutData(0, new ImagePortObject(new PNGImageContent(png), imageSpec()));
  }

  private static Plot checkedPlot(PlotParameters settings, Inputs inputs) {
    Schema data = inputs.required(0).schema();
    Plot plot = settings.create().apply(data);
    plot.check(data, inputs.optional(1).map(Table::schema).orElse(null));
    return plot;
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }
}
