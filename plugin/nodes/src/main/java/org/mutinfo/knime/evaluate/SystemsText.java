package org.mutinfo.knime.evaluate;

/** The wording that the nodes which run the systems themselves share. */
final class SystemsText {
  static final String HELP =
      """
      A list of <tt>henon</tt>, <tt>ikeda</tt>, <tt>lorenz</tt>, <tt>rossler</tt>, <tt>ar1</tt> and <tt>mackey-glass-17</tt> (or any other delay),
      separated by commas. Changed constants follow a semicolon, as in the generators' column <i>system</i>:
      <tt>henon;a=1.2</tt> or <tt>ar1;phi=0.5</tt>.""";

  static final String NOISE_HELP =
      """
      The standard deviations of the noise, as multiples of the series' own, in a list such as <tt>0.2,0.4</tt>: 0.2 is 20%.""";

  static final String LAGS_HELP =
      """
      The distances in rows between the two values of a pair, as a list: <tt>1..10</tt>, <tt>1,2,5</tt> or, in steps, <tt>5..50:5</tt>.""";

  private SystemsText() {}
}
