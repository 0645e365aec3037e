package org.mutinfo.knime.analyze;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.embedding.DimensionFinder;
import org.mutinfo.core.embedding.EmbeddingDimension;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.dialog.ColumnParameters;
import org.mutinfo.knime.dialog.GroupedParameters;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeriesChoices;
import org.mutinfo.knime.shell.Job;
import org.mutinfo.knime.shell.NodeShell;

/** The node Embedding Dimension. */
public final class EmbeddingDimensionNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Embedding Dimension", "embedding-dimension.png")
          .summary(
              "Finds how many lagged copies of a series it takes to reconstruct its state space.")
          .description(
              """
              <p>Joins each value with those one delay, two delays and so on later. With too few of them, points lie
              side by side that belong to different states, and the next value tears them apart: they are false
              neighbours (Kennel, Brown and Abarbanel, 1992). The node recommends the first dimension that has hardly
              any, or says that the series looks like noise. It chooses the delay as Embedding Delay does.</p>
              <p>Measurement noise raises the dimension by one or two. A low dimension does not prove chaos: a
              regular cycle, or noise in a narrow band of frequencies, gives one too.</p>
              <p>To embed the series, pass the second port through Table Row to Variable to a Lag Column node, with
              <i>series</i> as its column, <i>copies</i> as its number of copies and <i>delay</i> as its lag.</p>
              """)
          .keywords(
              "false nearest neighbours",
              "false nearest neighbors",
              "FNN",
              "Cao",
              "phase space",
              "Takens",
              "attractor",
              "chaos")
          .input("Series", GroupedParameters.INPUT)
          .output(
              "Dimensions",
              """
              A row for each series and dimension. The group columns come first, then:
              <ul>
              <li><b>dimension</b>: the number of coordinates.</li>
              <li><b>false_neighbours</b>: their share, from 0 to 1.</li>
              <li><b>e1</b>, <b>e2</b>: Cao's measures. E1 levels off near 1 once the dimension is enough. E2 is near 1 throughout for noise.</li>
              <li><b>chosen</b>: <tt>true</tt> for the recommended dimension.</li>
              <li><b>delay</b>, <b>theiler</b>: those that were used, in rows.</li>
              <li><b>vectors</b>: how many were searched round.</li>
              <li><b>series</b>, <b>copies</b>: the value column's name, and the dimension less one, but at least 1.</li>
              <li><b>note</b>: why no dimension is recommended.</li>
              </ul>""")
          .output("Choice", "The rows of the recommended dimensions alone.")
          .job(Parameters.class, (step, inputs) -> job(step, inputs.required(0)));

  /** Called by KNIME. */
  public EmbeddingDimensionNodeFactory() {
    super(NODE);
  }

  private static Job job(Step step, Table input) {
    Schema schema = step.schema(input.schema());
    int chosen = schema.require(EmbeddingDimension.CHOSEN.name());
    return new Job(
        List.of(schema, schema),
        (sinks, run) ->
            step.run(
                input,
                cells ->
                    sinks
                        .subList(0, "true".equals(cells[chosen]) ? 2 : 1)
                        .forEach(sink -> sink.add(cells)),
                run),
        step.cautions(input.schema()));
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends ColumnParameters {
    @Widget(title = "Value column", description = VALUE_HELP)
    @ChoicesProvider(SeriesChoices.Values.class)
    @Effect(predicate = AreSeveral.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Data.class)
    String valueColumn = ColumnChoices.AUTOMATIC;

    @Widget(title = "Dimensions", description = "Those to try, as a list such as <tt>1..10</tt>.")
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(Sections.Method.class)
    String dimensions = "1..10";

    @Widget(
        title = "Delay (rows, 0 for automatic)",
        description = "The rows between one coordinate and the next.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Method.class)
    int delay = 0;

    @Widget(
        title = "Theiler window (rows, -1 for automatic)",
        description =
            "Points at most this many rows apart are not each other's neighbours: they are close only because they are close in time.",
        advanced = true)
    @Layout(Sections.Method.class)
    int theiler = -1;

    @Widget(
        title = "Ratio (R)",
        description =
            "A neighbour is false if the next value differs by more than this many times its distance.",
        advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sections.Method.class)
    double ratio = DimensionFinder.AUTOMATIC.ratio();

    @Widget(
        title = "Size (A)",
        description =
            "It is also false if the next value takes its distance past this many standard deviations.",
        advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sections.Method.class)
    double size = DimensionFinder.AUTOMATIC.size();

    @Override
    protected String valueEntry() {
      return valueColumn;
    }

    @Override
    protected Step step(SeriesSelection series) {
      return new EmbeddingDimension(
          series,
          new DimensionFinder(
              delay == 0 ? null : delay,
              NumberList.integers("Dimensions", dimensions, 1, DimensionFinder.MOST_DIMENSIONS),
              theiler == -1 ? null : theiler,
              ratio,
              size));
    }
  }
}
