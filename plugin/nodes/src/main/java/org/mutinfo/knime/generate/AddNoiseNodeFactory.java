package org.mutinfo.knime.generate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.SeriesParameters;
import org.mutinfo.knime.shell.NodeShell;

/** The node Add Noise. */
public final class AddNoiseNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Add Noise", "add-noise.png")
          .summary("Adds Gaussian measurement noise to time series, at one or several levels.")
          .description(
              """
              <p>Adds independent Gaussian noise to every value, as a measuring instrument would. The
              noise is scaled to each series: at level 0.2 its standard deviation is 20% of that series'
              own.</p>
              <p>Use it between a generator and an estimator to make a test realistic, or on your own data
              to see how much noise a finding withstands. With noise, a chaotic system also has a finite
              true value to compare with, which the node True Mutual Information computes.</p>
              """)
          .keywords("gaussian", "observational noise", "measurement error", "perturb")
          .input("Series", SeriesParameters.INPUT)
          .output(
              "Noisy series",
              """
              The input's rows once for each level, with noise in the value column and in any second column. Missing values
              stay missing, those that you list become missing cells, and the other columns are unchanged. A new column, <b>noise</b>, holds the level; an earlier
              column of that name becomes <i>noise (input)</i>. Vectors without group columns are also numbered,
              in <b>realization</b>. With one level the rows keep their RowIDs; with several, the level is
              appended, as in <i>Row7_0.2</i>.""")
          .step(Parameters.class);

  /** Called by KNIME. */
  public AddNoiseNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends SeriesParameters {
    @Widget(
        title = "Noise levels",
        description =
            """
        The standard deviation of the noise, as a multiple of the series' own: 0.2 is 20%. A list, such as
        <tt>0,0.2,0.4</tt>, gives a copy of each series at each level. Level 0 leaves the values unchanged. Write decimals with a point: a comma separates entries.""")
    @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
    @Layout(Sections.Noise.class)
    String noise = "0.2";

    @Widget(
        title = SeedText.TITLE,
        description =
            SeedText.HELP
                + "Each series and level gets its own noise, unrelated to a generator with the same seed.")
    @Layout(Sections.Noise.class)
    int seed = RandomStream.DEFAULT_SEED;

    @Override
    protected Step step(SeriesSelection series) {
      return new NoiseAddition(series, NumberList.decimals("Noise levels", noise), seed);
    }
  }
}
