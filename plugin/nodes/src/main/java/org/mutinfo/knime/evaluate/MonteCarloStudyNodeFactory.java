package org.mutinfo.knime.evaluate;

import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.mutinfo.knime.shell.NodeShell;

/** The node Monte-Carlo Study. */
public final class MonteCarloStudyNodeFactory extends DefaultNodeFactory {
  private static final DefaultNode NODE =
      NodeShell.named("Monte-Carlo Study", "monte-carlo-study.png")
          .summary(
              "Compares estimators on many simulated series, over systems, lengths and noise levels.")
          .description(
              """
              <p>Does in one node what a generator, Add Noise, the estimators and Aggregate Realizations do when
              wired together, for every combination of system, length and noise level. With the same seed it
              gives the same numbers.</p>
              <p>Choose it for large comparisons: it never stores the series, so it is faster and needs little
              memory. Connect its summary to Plot, to Consistency, or to Sensitivity and Agreement. A run that is
              cancelled starts anew; for runs of many hours, the command <tt>mutinfo study</tt> can resume.</p>
              """)
          .keywords(
              "simulation", "benchmark", "compare estimators", "sweep", "Papana", "Kugiumtzis")
          .output(
              "Summary",
              """
              A row for each <b>system</b>, <b>length</b>, <b>noise</b> level, <b>estimator</b>, <b>setting</b> and
              <b>lag</b>, with:"""
                  + AggregateRealizationsNodeFactory.STATISTICS)
          .output(
              "Reference",
              """
              The same columns, from one long series of each system and noise level, for the second input of
              Consistency or Plot. It has no rows if the reference length is 0.""")
          .output(
              "Estimates",
              """
              The estimates from each realization, in the columns of the estimator nodes, for First Minimum. It has
              no rows unless <i>Write every realization's estimates</i> is ticked.""")
          .job(MonteCarloStudyParameters.class, (job, inputs) -> job);

  /** Called by KNIME. */
  public MonteCarloStudyNodeFactory() {
    super(NODE);
  }
}
