package org.mutinfo.knime.dialog;

import org.knime.node.parameters.widget.text.TextInputWidgetValidation;

/**
 * Marks a mistyped list while it is being typed. The patterns know only the shape of a list; the
 * core checks its values when the dialog is applied.
 */
public final class ListPatterns {
  private static final String WHOLE = "\\+?\\d+(\\.0+)?([eE]\\+?\\d+)?";
  private static final String DECIMAL = "\\+?(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d+)?";

  private ListPatterns() {}

  private static String range(String number) {
    return number + "(\\s*\\.\\.\\s*" + number + "(\\s*:\\s*" + number + ")?)?";
  }

  private static String list(String entry) {
    return "\\s*(" + entry + ")\\s*(,\\s*(" + entry + ")\\s*)*";
  }

  private abstract static class Shape extends TextInputWidgetValidation.PatternValidation {
    private final String pattern;
    private final String advice;

    Shape(String pattern, String advice) {
      this.pattern = pattern;
      this.advice = advice;
    }

    @Override
    protected String getPattern() {
      return "^(" + pattern + ")$";
    }

    @Override
    public String getErrorMessage() {
      return advice;
    }
  }

  /** Whole numbers without a sign. */
  public static final class Counts extends Shape {
    Counts() {
      super(list(range(WHOLE)), "Enter whole numbers or ranges, such as 2,4,8 or 2..10.");
    }
  }

  /** Whole numbers of either sign. */
  public static final class Lags extends Shape {
    Lags() {
      super(list(range("-?" + WHOLE)), "Enter whole numbers or ranges, such as 1..10 or 1,2,5.");
    }
  }

  /** Numbers without a sign. */
  public static final class Amounts extends Shape {
    Amounts() {
      super(list(range(DECIMAL)), "Enter numbers such as 0.2 or 0.1,0.2,0.4.");
    }
  }

  /** Numbers, and h2 in terms of h1. */
  public static final class JointBandwidths extends Shape {
    JointBandwidths() {
      super(
          list(range(DECIMAL) + "|(sqrt2\\*)?h1"),
          "Enter numbers such as 0.2, or h1, or sqrt2*h1.");
    }
  }

  /** The labels of systems, or nothing. */
  public static final class SystemLabels extends Shape {
    SystemLabels() {
      super(
          "\\s*|" + list("[^\\s,;]+(\\s*;[^,;=]+=\\s*[^\\s,;=]+)*"),
          "Enter systems such as mackey-glass-23 or henon;a=1.2.");
    }
  }

  /** Whole numbers without a sign, or nothing. */
  public static final class OptionalCounts extends Shape {
    OptionalCounts() {
      super("\\s*|" + list(range(WHOLE)), "Enter whole numbers or ranges, such as 16 or 8,16,32.");
    }
  }
}
