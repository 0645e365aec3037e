package org.knime.node.parameters.widget.choices;

public interface TypedStringChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {}
