package org.mutinfo.knime.analyze;

import java.util.Arrays;
import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.knime.dialog.ColumnChoices;

/** One row of a list of terms in a dialog. */
@LoadDefaultsForAbsentFields
final class TermRow implements NodeParameters {
  /** The end of the description of such a list. */
  static final String HELP = " Each row is a column and a lag; flow variables can set both.";

  @Widget(
      title = "Column",
      description = "A column of values. A row with <i>(none)</i> is left out.")
  @ChoicesProvider(ColumnChoices.OptionalValues.class)
  String column = ColumnChoices.NONE;

  @Widget(
      title = "Lag",
      description = "How many rows earlier the value is taken; 0 is the same row.")
  int lag;

  /** The terms of the rows that name a column. */
  static List<Term> terms(TermRow[] rows) {
    return Arrays.stream(rows)
        .filter(row -> ColumnChoices.chosen(row.column, ColumnChoices.NONE) != null)
        .map(row -> new Term(row.column, row.lag))
        .toList();
  }
}
