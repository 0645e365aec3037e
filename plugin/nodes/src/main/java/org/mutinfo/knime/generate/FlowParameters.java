package org.mutinfo.knime.generate;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.mutinfo.core.system.Axis;
import org.mutinfo.knime.dialog.Sections;

/** What the nodes of flows in three variables have in common. */
abstract class FlowParameters extends GeneratorParameters {
  /** The description of the time between samples. */
  static final String SAMPLING =
      "The time between two rows. A shorter one gives a smoother series, which covers less of the attractor.";

  @Widget(
      title = "Observable",
      description = "The variable that is written to the column <i>x</i>.")
  @ValueSwitchWidget
  @Layout(Sections.Dynamics.class)
  Observable observable = Observable.X;

  final Axis axis() {
    return Axis.valueOf(observable.name());
  }

  enum Observable {
    @Label("x")
    X,
    @Label("y")
    Y,
    @Label("z")
    Z
  }
}
