package org.mutinfo.knime.generate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.system.CoupledHenon;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.knime.dialog.Sections;

/** The node Coupled Hénon Maps. */
public final class CoupledHenonMapsNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      GeneratorParameters.node("Coupled Hénon Maps", "coupled-henon-maps.png")
          .summary("Generates two chaotic time series, of which one drives the other.")
          .description(
              """
              <p>Generates two Hénon maps. The first, in the column <i>x</i>, drives the second, in a further column <i>y</i>:</p>
              <p>x(t+1) = 1.4 − x(t)² + 0.3·x(t−1), y(t+1) = 1.4 − (c·x(t) + (1 − c)·y(t))·y(t) + b·y(t−1)</p>
              <p>Choose it to try Transfer Entropy, which should find a link from x to y at delay 1, and none back.</p>
              """
                  + GeneratorParameters.NEXT_STEPS)
          .keywords(
              "henon",
              "coupling",
              "driver",
              "synchronization",
              "chaos",
              "attractor",
              "simulate",
              "generate")
          .source(Parameters.class);

  /** Called by KNIME. */
  public CoupledHenonMapsNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends GeneratorParameters {
    @Widget(
        title = "Coupling (c)",
        description =
            "From 0 for none to 1. From about 0.7 on, equal maps fall into step and the direction can no longer be seen.")
    @Layout(Sections.Dynamics.class)
    double coupling = CoupledHenon.STANDARD.coupling();

    @Widget(
        title = "Contraction of the driven map (b)",
        description = "With 0.3 the maps are equal. Another usual value is 0.1.")
    @Layout(Sections.Dynamics.class)
    double b = CoupledHenon.STANDARD.b();

    @Override
    DynamicalSystem system() {
      return new CoupledHenon(coupling, b);
    }
  }
}
