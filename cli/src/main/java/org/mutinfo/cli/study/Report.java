package org.mutinfo.cli.study;

import java.util.Collections;
import java.util.List;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Band;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.chart.WebPage;
import org.mutinfo.core.table.Table;

/** A study as one HTML page that needs no other file. It holds no date, so it can be compared. */
final class Report {
  private static final String TITLE = "Mutual information study";
  private static final int ROW_HEIGHT = 440;

  /** More lines than distinct colours get a chart for each estimator, and no bands. */
  private static final int FEW_LINES = 8;

  /** Enough for the paper's grid, whose page has 4.5 MB. */
  private static final int MOST_POINTS = 32_000;

  private final Results results;
  private final Plan plan;
  private final Run run;
  private final WebPage page = new WebPage(TITLE).heading(1, TITLE);
  private long points;
  private int leftOut;

  private Report(Results results, Run run) {
    this.results = results;
    this.plan = results.plan();
    this.run = run;
  }

  static String html(Results results, Run run) {
    // What a plot warns of is about the page's layout, which the user did not choose.
    Report report = new Report(results, run.withOwnWarnings());
    boolean drawable = canDraw(run);
    run.warnings().lines().forEach(report.page::warning);
    if (drawable) {
      report.curves();
    }
    report.page.heading(2, "Numbers");
    report.page.preformatted(Overview.text(results));
    report.settings();
    return report.page.html();
  }

  private static boolean canDraw(Run run) {
    try {
      Picture.requireFonts();
      return true;
    } catch (InputException e) {
      run.warn("The report has no charts. " + e.getMessage() + " Then run the same command again.");
      return false;
    }
  }

  private void curves() {
    page.paragraph(
        "Lines are means over the realizations, and bands hold the central 95% of their estimates."
            + dashes());
    Rows all = new Rows(results.summary());
    List<Integer> lengths = plan.grid().lengths();
    Rows byLag = all;
    if (plan.summaryRows() > MOST_POINTS && lengths.size() > 2) {
      byLag = all.among("length", List.of(Collections.min(lengths), Collections.max(lengths)));
      page.paragraph("Against the lag, only the shortest and the longest series are drawn.");
    }
    if (plan.lags().size() > 1 || lengths.size() == 1) {
      section("Against the lag", byLag, Plot.AUTOMATIC.withX(Plot.Axis.LAG));
    }
    if (lengths.size() > 1) {
      int lag = plan.lags().stream().filter(l -> l > 0).min(Integer::compare).orElse(0);
      section("Against the length", all.where("lag", lag), Plot.AUTOMATIC.withX(Plot.Axis.LENGTH));
    }
    if (leftOut > 0) {
      page.warning(
          "Charts left out for their size: " + leftOut + ". Their values are in summary.csv.");
    }
  }

  private String dashes() {
    if (results.reference() != null) {
      return " Dashed lines are the same estimators on one series of "
          + plan.referenceLength()
          + " values.";
    }
    return results.truth().size() > 0
        ? " A dashed line is the true value, which a deterministic system has only under noise."
        : "";
  }

  private void section(String heading, Rows rows, Plot plot) {
    page.heading(2, heading);
    boolean few = plan.methods().size() <= FEW_LINES;
    List<Rows> charts = few ? rows.by("system") : rows.by("system", "estimator");
    for (Rows chart : charts) {
      if (points + chart.table().size() > MOST_POINTS) {
        leftOut++;
      } else {
        boolean banded = chart.by("estimator", "setting").size() <= FEW_LINES;
        draw(plot.withBand(banded ? Band.QUANTILES : Band.NONE).withFirstMinimum(false), chart);
      }
      run.advance(0.5 / charts.size());
    }
  }

  private void draw(Plot plot, Rows rows) {
    Table truth = new Rows(results.truth()).where("system", rows.text("system")).table();
    Table dashed =
        results.reference() != null ? results.reference() : truth.size() > 0 ? truth : null;
    try {
      Chart chart = plot.chart(rows.table(), dashed, run.part(0));
      int noises = plan.grid().noises().size();
      chart = chart.withColumns(noises > 1 && noises <= 4 ? noises : 0).withSharedY(noises == 1);
      boolean oneRow = chart.panels().size() <= 3 && noises == 1;
      Picture picture =
          oneRow
              ? Picture.of(chart.withColumns(3), WebPage.WIDTH, ROW_HEIGHT)
              : Picture.of(chart, WebPage.WIDTH);
      page.pictures(picture);
      points += rows.table().size();
    } catch (InputException tooLarge) {
      leftOut++;
    }
  }

  private void settings() {
    page.heading(2, "Settings");
    page.table(
        List.of(),
        plan.fields().entrySet().stream()
            .map(field -> List.of(field.getKey(), field.getValue().replace(",", ", ")))
            .toList());
  }
}
