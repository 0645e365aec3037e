package org.mutinfo.knime.generate;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.shell.CoreParameters;
import org.mutinfo.knime.shell.NodeShell;

/** What the nodes that generate series have in common. */
abstract class GeneratorParameters implements CoreParameters<Generation> {
  /** The end of each such node's description. */
  static final String NEXT_STEPS =
      """
      <p>Connect the output to Add Noise, or straight to an estimator. With several realizations,
      Aggregate Realizations then shows how much the estimates scatter.</p>
      """;

  @Widget(
      title = "Lengths",
      description =
          """
      The number of values in a series. A list, such as <tt>256,1024,4096</tt>, gives separate series of each length.""")
  @TextInputWidget(patternValidation = ListPatterns.Counts.class)
  @Layout(Sections.Series.class)
  String length = "1024";

  @Widget(
      title = "Realizations",
      description =
          """
      The number of independent series of each length. Asking for more leaves the earlier ones as they are.""")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Series.class)
  int realizations = 10;

  @Widget(
      title = SeedText.TITLE,
      description = SeedText.HELP + "Another seed gives other series of the same system.")
  @Layout(Sections.Series.class)
  int seed = RandomStream.DEFAULT_SEED;

  @Widget(
      title = "Table layout",
      description =
          "How the series are written. Add Noise and the estimators read both, with the same results.")
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  TableLayout layout = TableLayout.LONG;

  /** Starts a generator node. */
  static NodeShell node(String name, String icon) {
    return NodeShell.named(name, icon)
        .output(
            "Series",
            """
            The series, in these columns:
            <ul>
            <li><b>system</b>: the system's name, followed by each constant that was changed, as in <tt>henon;a=1.2</tt>.</li>
            <li><b>length</b>: the number of values in the series.</li>
            <li><b>realization</b>: the number of the series, from 1.</li>
            <li><b>t</b>: the position in the series, from 1. Absent with one row per series.</li>
            <li><b>x</b>: the value, or the whole series as a vector.</li>
            <li><b>y</b>: the same for the second series, where the system has two.</li>
            </ul>""");
  }

  /** The system with the chosen constants. */
  abstract DynamicalSystem system();

  @Override
  public final Generation create() {
    List<Integer> lengths = NumberList.integers("Lengths", length, 1, Limits.LENGTH);
    return new Generation(
        system(), lengths, realizations, seed, Generation.Layout.valueOf(layout.name()));
  }

  enum TableLayout {
    @Label(
        value = "Row per value",
        description = "Suits KNIME's other nodes, such as Line Plot and CSV Writer.")
    LONG,
    @Label(
        value = "Row per series",
        description = "Each series is one vector cell. Much faster for many or long series.")
    VECTOR
  }
}
