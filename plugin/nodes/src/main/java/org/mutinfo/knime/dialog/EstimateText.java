package org.mutinfo.knime.dialog;

/** The wording that the nodes which write estimates share. */
public final class EstimateText {
  /** The description of the output port. */
  public static final String OUTPUT =
      """
      A row for each series, setting and lag. The group columns come first, then:
      <ul>
      <li><b>estimator</b>: the estimator's name.</li>
      <li><b>setting</b>: a label for its settings, such as <tt>b=16</tt> or <tt>k=3</tt>, which is the same for every series.</li>
      <li><b>bins</b>, <b>k</b>, <b>h1</b>, <b>h2</b>: the number of bins, the number of neighbours and the bandwidths
      used for this series. Those that the estimator does not have are missing.</li>
      <li><b>lag</b>: the lag, in rows.</li>
      <li><b>pairs</b>: the number of complete pairs at this lag.</li>
      <li><b>mi</b>: the mutual information. It is missing if there are too few pairs. The true value is never below 0, but
      estimates scatter round it: read a slightly negative one as no dependence.</li>
      <li><b>unit</b>: nats or bits.</li>
      <li><b>se</b>, <b>low</b>, <b>high</b>, on request: the standard error and the ends of the 95% interval.</li>
      </ul>""";

  /** The title of the switch for the interval. */
  public static final String INTERVAL_TITLE = "Append a standard error and a 95% interval";

  /** Its description. */
  public static final String INTERVAL_HELP =
      """
      Shows how much each estimate would differ on another stretch of the same data, allowing for the series' memory.
      Plot shades the interval. It takes about 15 times as long.""";

  private EstimateText() {}
}
