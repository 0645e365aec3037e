package org.mutinfo.knime.analyze;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.coupling.ConditionalInformation;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.dialog.GroupedParameters;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.shell.NodeShell;

/** The node Conditional Mutual Information. */
public final class ConditionalMutualInformationNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Conditional Mutual Information", "conditional-mutual-information.png")
          .summary(
              "Measures what some columns tell about others, beyond what further columns tell.")
          .description(
              """
              <p>Two columns can depend on each other only because both follow a third. This node gives I(A; B | C): what
              B tells about A once the conditions C are known. It is near 0 if C explains their dependence. Estimates
              scatter round the true value, so one near 0 can be negative: read it as nothing.</p>
              <p>A, B and C are lists of terms, and a term is a column at a lag. Without conditions you get the mutual
              information of several columns with several others. There can be 64 terms, but each one doubles the rows
              that nearest neighbours need.</p>
              <p>Without terms B you get the <i>partial auto-information</i> of the one column A: what its value at each
              lag adds to the values in between. It falls to 0 beyond the series' memory.</p>
              <p>To learn which column drives which, with a test, use Transfer Entropy.</p>
              """)
          .keywords(
              "CMI",
              "partial",
              "multivariate",
              "confounder",
              "conditional independence",
              "KSG",
              "partial autocorrelation")
          .input("Series", GroupedParameters.INPUT)
          .output(
              "Estimates",
              """
              A row for each series, and for partial auto-information one for each lag. The group columns come first, then:
              <ul>
              <li><b>column</b>, <b>with</b>, <b>given</b>: the terms A, B and C. <tt>y@2</tt> is y two rows earlier.</li>
              <li><b>estimator</b>, <b>setting</b>: the method.</li>
              <li><b>lag</b>: how many rows the first term of B lies before the first of A.</li>
              <li><b>pairs</b>: the rows in which every term has a value.</li>
              <li><b>unit</b>, <b>mi</b>: the estimate.</li>
              </ul>""")
          .step(Parameters.class);

  /** Called by KNIME. */
  public ConditionalMutualInformationNodeFactory() {
    super(NODE);
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters extends TermParameters {
    @Widget(
        title = "Terms A",
        description =
            "What is told about. With none, it is the column x, as the generators write it."
                + TermRow.HELP)
    @ArrayWidget(addButtonText = "Add to A", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(TermSections.First.class)
    TermRow[] terms = {new TermRow()};

    @Widget(
        title = "Terms B",
        description =
            "What may tell about A. With none, A's own past does, at a list of lags."
                + TermRow.HELP)
    @ArrayWidget(addButtonText = "Add to B", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(TermSections.Second.class)
    TermRow[] withTerms = {new TermRow()};

    @Widget(
        title = "Without terms B: lags of A's own past",
        description =
            "The lags of partial auto-information, as a list. They count only while there are no terms B.")
    @TextInputWidget(patternValidation = ListPatterns.Counts.class)
    @Layout(TermSections.Second.class)
    String lags = ConditionalInformation.USUAL_LAGS;

    @Widget(title = "Conditions", description = "What is taken as known." + TermRow.HELP)
    @ArrayWidget(
        addButtonText = "Add condition",
        elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(TermSections.Conditions.class)
    TermRow[] conditions = {new TermRow()};

    private List<Term> first() {
      List<Term> chosen = TermRow.terms(terms);
      return chosen.isEmpty() ? List.of(new Term(Columns.X.name(), 0)) : chosen;
    }

    @Override
    protected SeriesSelection selection(@Nullable List<String> groups, @Nullable Schema input) {
      if (input != null && TermRow.terms(terms).isEmpty() && input.indexOf(Columns.X.name()) < 0) {
        throw new InputException(
            "No term is chosen for A. Choose a column under Information About (A).");
      }
      List<String> names =
          Stream.concat(first().stream(), TermRow.terms(withTerms).stream())
              .map(Term::column)
              .toList();
      return new SeriesSelection(null, null, groups)
          .withColumns(Term.together(names, TermRow.terms(conditions)))
          .prepared(preparation());
    }

    @Override
    protected Step step(SeriesSelection series) {
      List<Term> second = TermRow.terms(withTerms);
      return new ConditionalInformation(
          series,
          first(),
          second,
          TermRow.terms(conditions),
          second.isEmpty() ? NumberList.lags(lags) : List.of(),
          estimator(),
          unit.unit(),
          seed);
    }
  }
}
