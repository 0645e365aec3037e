package org.knime.node.parameters.widget.choices;

public record TypedStringChoice() {}
