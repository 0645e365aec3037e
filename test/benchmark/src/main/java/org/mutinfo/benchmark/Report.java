package org.mutinfo.benchmark;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Measures rows and writes them as Markdown tables, each line as soon as it is known. */
final class Report {
  private static final MathContext DIGITS = new MathContext(3);

  private final PrintWriter out;
  private int targets;
  private int met;
  private int faults;

  Report(PrintWriter out) {
    this.out = out;
  }

  void write(Section section) {
    if (section.rows().isEmpty()) {
      return;
    }
    out.printf("%n### %s%n%n", section.title());
    out.println(
        "| Work | Noise | Ours | Against | Theirs | Ratio | Target | Verdict"
            + " | Difference, nats |");
    out.println("| --- | ---: | ---: | --- | ---: | ---: | --- | --- | ---: |");
    section.rows().forEach(this::write);
  }

  private void write(Row row) {
    Outcome outcome = Outcome.alone(Double.NaN);
    String verdict;
    try {
      outcome = row.measurement().get();
      verdict = outcome.agrees() ? row.target().verdict(outcome.ratio()) : "**estimates differ**";
      faults += outcome.agrees() ? 0 : 1;
    } catch (RuntimeException e) {
      verdict = "**failed**: " + e.getMessage();
      faults++;
    }
    targets += row.target().text().isEmpty() ? 0 : 1;
    met += verdict.equals("met") ? 1 : 0;
    String line =
        String.join(
            " | ",
            row.work(),
            row.noise(),
            time(outcome.ours()),
            row.against(),
            time(outcome.theirs()),
            Double.isNaN(outcome.ratio()) ? "" : rounded(outcome.ratio()) + "×",
            row.target().text(),
            verdict,
            Double.isNaN(outcome.difference())
                ? ""
                : String.format(Locale.ROOT, "%.0e", outcome.difference()));
    out.println("| " + line + " |");
    out.flush();
  }

  String tally() {
    return "Targets met: " + met + " of " + targets + ".";
  }

  /** Whether a row failed or a peer's estimates were not ours. A missed target is no fault. */
  boolean hasFaults() {
    return faults > 0;
  }

  static String describe(Work work) {
    return work.method() + ", " + length(work.length());
  }

  static String length(int length) {
    return String.format(Locale.ROOT, length < 10_000 ? "n = %d" : "n = %,d", length);
  }

  private static String time(double nanos) {
    if (Double.isNaN(nanos)) {
      return "";
    }
    if (nanos >= 1e6) {
      return rounded(nanos / 1e6) + " ms";
    }
    return nanos < 1000 ? rounded(nanos) + " ns" : rounded(nanos / 1000) + " µs";
  }

  private static String rounded(double value) {
    return new BigDecimal(value).round(DIGITS).toPlainString();
  }
}
