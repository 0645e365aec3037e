package org.mutinfo.knime.analyze;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.shell.Execution;
import org.mutinfo.knime.shell.Inputs;
import org.mutinfo.knime.shell.Job;
import org.mutinfo.knime.shell.NodeShell;
import org.mutinfo.knime.shell.Refusals;
import org.mutinfo.knime.table.InputTable;
import org.mutinfo.knime.table.Specs;
import org.mutinfo.knime.view.ChartView;

/** The node Mutual Information Matrix. */
public final class MutualInformationMatrixNodeFactory extends DefaultNodeFactory {
  private static final int VIEW_WIDTH = 900;

  private static final DefaultNode NODE =
      NodeShell.named("Mutual Information Matrix", "mutual-information-matrix.png")
          .summary(
              "Finds which columns depend on each other, in any way, or ranks them against a target.")
          .description(
              """
              <p>Like Linear Correlation, but it finds relations of any shape, among numbers and categories alike. Wire it
              and run it: the pairs come out sorted, and the view shows them as a heat map. Choose a target to rank
              features. A missing cell removes only its own pairs.</p>
              <p>For time series, give lags. Each pair then gets its best lag, and a leader where one column is clearly
              the earlier. That is no proof of a cause: a third column may drive both, and so may a trend or a season.</p>
              <p>Unrelated columns scatter round 0, which can give an r of 0.2 in a few hundred rows. To tell what is more
              than chance, ask for surrogates. The test allows for the number of pairs and lags, and sees for itself
              whether the rows are independent, sorted or a time series.</p>
              """)
          .keywords(
              "correlation matrix",
              "nonlinear correlation",
              "feature selection",
              "feature ranking",
              "information gain",
              "association",
              "categories",
              "heat map",
              "coupling")
          .input(
              "Table",
              "Columns of numbers, text or booleans. For lags, the rows are in time order.")
          .output(
              "Pairs",
              """
              A row for each pair, the strongest first. The group columns come first, then:
              <ul>
              <li><b>column</b>, <b>with</b>: the pair. A target is in <i>column</i>.</li>
              <li><b>lag</b>: the best lag. At a positive one, <i>with</i> is the earlier.</li>
              <li><b>mi</b>: the mutual information. Read a slightly negative one as no dependence.</li>
              <li><b>r</b>: the same from 0 to 1, as the correlation that Gaussian columns with this information would have.</li>
              <li><b>p_corrected</b>: with surrogates. Where nothing is coupled, only one table in twenty has any pair at 0.05 or below.</li>
              <li><b>leader</b>: the earlier column; missing unless that is clear.</li>
              <li><b>pairs</b>: the number of complete pairs of values.</li>
              <li><b>unit</b>, <b>estimator</b>, <b>setting</b>: how <i>mi</i> was measured.</li>
              <li><b>null_hypothesis</b>: shuffle for independent rows, or shift for two series with a memory.</li>
              </ul>""")
          .output(
              "Matrix",
              "A row and a column for each included column. Those that only count, date or label the rows have missing cells, and so have the pairs without the target.")
          .model(
              MatrixParameters.class,
              MutualInformationMatrixNodeFactory::configure,
              MutualInformationMatrixNodeFactory::execute)
          .addView(ChartView::define);

  /** Called by KNIME. */
  public MutualInformationMatrixNodeFactory() {
    super(NODE);
  }

  private static void configure(
      DefaultModel.ConfigureInput input, DefaultModel.ConfigureOutput output)
      throws InvalidSettingsException {
    MatrixParameters settings = input.getParameters();
    List<Schema> schemas =
        Refusals.ofSettings(() -> settings.job(Inputs.of(input).required(0))).schemas();
    for (int port = 0; port < schemas.size(); port++) {
      output.setOutSpec(port, Specs.spec(schemas.get(port)));
    }
  }

  private static void execute(DefaultModel.ExecuteInput input, DefaultModel.ExecuteOutput output)
      throws CanceledExecutionException, KNIMEException {
    MatrixParameters settings = input.getParameters();
    List<BufferedDataTable> tables =
        Execution.perform(
            input,
            output,
            execution -> {
              List<BufferedDataTable> written =
                  execution.write(settings.job(execution.inputs().required(0)));
              output.setInternalData(view(written.get(0), execution));
              return written;
            });
    for (int port = 0; port < tables.size(); port++) {
      output.setOutData(port, tables.get(port));
    }
  }

  /** The tables may have taken hours, so a picture that cannot be drawn must not cost them. */
  private static BufferedDataTable view(BufferedDataTable pairs, Execution execution) {
    try {
      return ChartView.store(
          Picture.of(
              Plot.AUTOMATIC.chart(new InputTable(pairs), null, execution.run().part(0)),
              VIEW_WIDTH),
          execution);
    } catch (InputException refusal) {
      execution
          .run()
          .warn(
              Warnings.Gravity.NOTE,
              "The view stays empty, so filter the pairs and connect Plot: "
                  + refusal.getMessage());
      return execution.write(new Job(List.of(Schema.of()), (sinks, run) -> {})).get(0);
    }
  }
}
