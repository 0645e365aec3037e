package org.mutinfo.core.table;

/** The columns of series tables and estimate tables. */
public final class Columns {
  /** The system's label. */
  public static final Column SYSTEM = new Column("system", Column.Type.TEXT);

  /** The number of values in the series. */
  public static final Column LENGTH = new Column("length", Column.Type.INT);

  /** The noise level, as a multiple of the clean series' standard deviation. */
  public static final Column NOISE = new Column("noise", Column.Type.DOUBLE);

  /** The realization's number, from 1. */
  public static final Column REALIZATION = new Column("realization", Column.Type.INT);

  /** The position in the series, from 1. */
  public static final Column T = new Column("t", Column.Type.INT);

  /** The observable. */
  public static final Column X = new Column("x", Column.Type.DOUBLE);

  /** The second observable, of a system that has one. */
  public static final Column Y = new Column("y", Column.Type.DOUBLE);

  /** The estimator's name. */
  public static final Column ESTIMATOR = new Column("estimator", Column.Type.TEXT);

  /** The setting's label, the same for every realization. */
  public static final Column SETTING = new Column("setting", Column.Type.TEXT);

  /** The number of bins used. */
  public static final Column BINS = new Column("bins", Column.Type.INT);

  /** The number of neighbours used. */
  public static final Column K = new Column("k", Column.Type.INT);

  /** The marginal bandwidth used. */
  public static final Column H1 = new Column("h1", Column.Type.DOUBLE);

  /** The joint bandwidth used. */
  public static final Column H2 = new Column("h2", Column.Type.DOUBLE);

  /** The lag, in rows. */
  public static final Column LAG = new Column("lag", Column.Type.INT);

  /** The number of complete pairs. */
  public static final Column PAIRS = new Column("pairs", Column.Type.INT);

  /** The mutual information. */
  public static final Column MI = new Column("mi", Column.Type.DOUBLE);

  /** The unit of the mutual information. */
  public static final Column UNIT = new Column("unit", Column.Type.TEXT);

  private Columns() {}
}
