package org.mutinfo.knime.dialog;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of all dialogs, in their one order. A dialog shows those that it has fields in. */
public interface Sections {
  /** Which values of the input are used. */
  @Section(title = "Data")
  interface Data {
    /** Comes after the columns. */
    interface Groups {}

    /** The time, and how single columns are read. */
    @After(Groups.class)
    interface Rows {}

    /** The missing values. */
    @After(Rows.class)
    interface Gaps {}
  }

  /** The rule that makes the series. */
  @Section(title = "System")
  @After(Data.class)
  interface Dynamics {}

  /** How many series, and how long. */
  @Section(title = "Series")
  @After(Dynamics.class)
  interface Series {}

  /** Observational noise. */
  @Section(title = "Noise")
  @After(Series.class)
  interface Noise {}

  /** The lags and the estimator's own settings. */
  @Section(title = "Estimate")
  @After(Noise.class)
  interface Estimate {
    /** Comes after the estimator's own settings. */
    interface Ties {}
  }

  /** Where a node lets its user choose, the chosen estimators' sections. */
  @After(Estimate.class)
  interface Estimators {}

  /** What is done with the estimates. */
  @Section(title = "Method")
  @After(Estimators.class)
  interface Method {}

  /** What happens to the series first. Few need it, so it stands below the node's own settings. */
  @Section(title = "Trend, Season and Segments")
  @After(Method.class)
  interface Preparation {}

  /** The look of a picture. */
  @Section(title = "Appearance")
  @After(Preparation.class)
  interface Appearance {}

  /** The form of the result. */
  @Section(title = "Output")
  @After(Appearance.class)
  interface Output {}
}
