package org.mutinfo.cli.file;

import org.jspecify.annotations.Nullable;

/** The value that a column has in the row in hand. It changes in place, so numbers need no box. */
final class Cell {
  /** What a cell holds. */
  enum Kind {
    MISSING,
    WHOLE,
    REAL,
    TEXT
  }

  private Kind kind = Kind.MISSING;
  private long whole;
  private double number = Double.NaN;
  private String text = "";

  Kind kind() {
    return kind;
  }

  boolean isNumber() {
    return kind == Kind.WHOLE || kind == Kind.REAL;
  }

  /** Every digit of a whole number. */
  long whole() {
    return whole;
  }

  /** NaN if it is no number. */
  double number() {
    return number;
  }

  String text() {
    return text;
  }

  void setMissing() {
    become(Kind.MISSING, Double.NaN);
  }

  void setWhole(long value) {
    become(Kind.WHOLE, (double) value);
    whole = value;
  }

  void setReal(double value) {
    become(Kind.REAL, value);
  }

  /** Null is missing. */
  void setText(@Nullable String value) {
    if (value == null) {
      setMissing();
    } else {
      become(Kind.TEXT, Double.NaN);
      text = value;
    }
  }

  private void become(Kind next, double value) {
    // Storing a reference costs the collector's barrier, and the kind seldom changes.
    if (kind != next) {
      kind = next;
    }
    number = value;
  }
}
