package org.mutinfo.knime.generate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Rossler;
import org.mutinfo.knime.dialog.Sections;

/** The node Rössler System. */
public final class RosslerNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      GeneratorParameters.node("Rössler System", "rossler.png")
          .summary("Generates chaotic time series from the Rössler system.")
          .description(
              """
              <p>Generates time series from the Rössler system, whose orbit spirals outwards and is folded back:</p>
              <p>dx/dt = −y − z, dy/dt = x + a·y, dz/dt = b + z·(x − c)</p>
              <p>The series is a nearly regular cycle with a chaotic height. Choose it to stand in for a measured rhythm.</p>
              """
                  + GeneratorParameters.NEXT_STEPS)
          .keywords("rossler", "roessler", "flow", "chaos", "attractor", "simulate", "generate")
          .source(Parameters.class);

  /** Called by KNIME. */
  public RosslerNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends FlowParameters {
    @Widget(
        title = "Growth (a)",
        description = "How fast the spiral grows. The usual value is 0.2.")
    @Layout(Sections.Dynamics.class)
    double a = Rossler.STANDARD.a();

    @Widget(title = "Source (b)", description = "What feeds z. The usual value is 0.2.")
    @Layout(Sections.Dynamics.class)
    double b = Rossler.STANDARD.b();

    @Widget(
        title = "Threshold (c)",
        description =
            "The x beyond which z grows. The usual 5.7 gives chaos, and values below about 4.2 give cycles.")
    @Layout(Sections.Dynamics.class)
    double c = Rossler.STANDARD.c();

    @Widget(title = "Sampling time", description = SAMPLING)
    @Layout(Sections.Dynamics.class)
    double sampling = Rossler.STANDARD.sampling();

    @Override
    DynamicalSystem system() {
      return new Rossler(a, b, c, sampling, axis());
    }
  }
}
