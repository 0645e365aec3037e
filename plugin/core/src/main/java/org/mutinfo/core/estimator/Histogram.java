package org.mutinfo.core.estimator;

import java.util.List;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Worksheet.Both;
import org.mutinfo.core.numeric.counting.JointCounts;

/**
 * An estimator on a fixed grid: I = Σ p_ij·ln(p_ij / (p_i·p_j)), with the shares p taken from the
 * pairs. Subclasses say where the bins' edges lie.
 */
abstract class Histogram extends Estimator {
  private final List<Bins> bins;
  private final Correction correction;

  Histogram(EstimatorKind kind, List<? extends Bins> bins, Correction correction) {
    super(kind, bins.stream().map(b -> setting(b, correction)).toList());
    this.correction = correction;
    this.bins = List.copyOf(bins);
  }

  private static Setting setting(Bins bins, Correction correction) {
    Setting setting =
        Setting.labelled(
            new Label(bins.label()).with("correction", correction.word(), "none").text());
    return bins instanceof Bins.Count count ? setting.withBins(count.bins()) : setting;
  }

  /** Each row's bin, from 0 to b − 1; b for a gap. */
  abstract char[] assign(Series series, int b, Run run);

  @Override
  final void fill(Worksheet sheet, Run run) {
    run.forEach(bins.size(), 8L * sheet.length(), (s, turn) -> fillSetting(sheet, s, turn));
  }

  private void fillSetting(Worksheet sheet, int s, Run run) {
    double wanted = count(bins.get(s), sheet, run);
    if (wanted > Limits.BINS) {
      run.warn(
          "{column} makes a rule ask for more bins than the limit of 50,000{each}, as outliers do, so those estimates are missing; give the number of bins.");
      return;
    }
    int b = (int) wanted;
    sheet.resolve(s, sheet.setting(s).withBins(b));
    Both<char[]> binned =
        sheet.perColumn(
            series -> {
              char[] assigned = assign(series, b, run.part(0));
              Crowding.check(series, assigned, b, run);
              return assigned;
            });
    sheet.forEachLag(
        run,
        4,
        (lag, pairs, turn) -> {
          JointCounts counts =
              new JointCounts(
                  pairs.keptBins(binned.x(), b),
                  binned.y(),
                  b,
                  pairs.lag,
                  pairs.from,
                  pairs.to,
                  correction != Correction.NONE,
                  turn);
          int m = pairs.count();
          sheet.put(
              s,
              lag,
              (counts.cells() - counts.margins()) / m + Math.log(m) + correction.of(counts, m));
        });
  }

  private static double count(Bins bins, Worksheet sheet, Run run) {
    if (bins instanceof BinRule rule) {
      return Math.rint(Worksheet.shared(sheet.perColumn(s -> s), s -> rule.count(s, run)));
    }
    return ((Bins.Count) bins).bins();
  }

  @Override
  final boolean lagZeroIsEntropy() {
    return true;
  }
}
