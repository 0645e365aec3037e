package org.mutinfo.knime.generate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Lorenz;
import org.mutinfo.knime.dialog.Sections;

/** The node Lorenz System. */
public final class LorenzNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      GeneratorParameters.node("Lorenz System", "lorenz.png")
          .summary("Generates chaotic time series from the Lorenz system.")
          .description(
              """
              <p>Generates time series from the Lorenz system, a model of convection whose orbit circles two centres
              and changes between them at random:</p>
              <p>dx/dt = σ·(y − x), dy/dt = x·(ρ − z) − y, dz/dt = x·y − β·z</p>
              <p>The series is smooth. Choose it to try Embedding Delay and Embedding Dimension, which should give about 17 and 3.</p>
              """
                  + GeneratorParameters.NEXT_STEPS)
          .keywords("flow", "butterfly", "chaos", "attractor", "simulate", "generate")
          .source(Parameters.class);

  /** Called by KNIME. */
  public LorenzNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends FlowParameters {
    @Widget(title = "Prandtl number (σ)", description = "The usual value is 10.")
    @Layout(Sections.Dynamics.class)
    double sigma = Lorenz.STANDARD.sigma();

    @Widget(
        title = "Rayleigh number (ρ)",
        description =
            "The usual 28 gives chaos. Below about 24 the orbit comes to rest, and the node says so.")
    @Layout(Sections.Dynamics.class)
    double rho = Lorenz.STANDARD.rho();

    @Widget(title = "Geometric factor (β)", description = "The usual value is 8/3.")
    @Layout(Sections.Dynamics.class)
    double beta = Lorenz.STANDARD.beta();

    @Widget(title = "Sampling time", description = SAMPLING)
    @Layout(Sections.Dynamics.class)
    double sampling = Lorenz.STANDARD.sampling();

    @Override
    DynamicalSystem system() {
      return new Lorenz(sigma, rho, beta, sampling, axis());
    }
  }
}
