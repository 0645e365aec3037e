package org.mutinfo.core.estimator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;

/**
 * A method with a list of settings. One call estimates every lag under every setting, so sorting
 * and searching are shared. Estimators are immutable and thread-safe.
 *
 * <p>All of them treat gaps, constant series and short series alike: see {@link Sample} and {@link
 * Estimates}.
 */
public abstract class Estimator {
  private final EstimatorKind kind;
  private final List<Setting> settings;

  Estimator(EstimatorKind kind, List<Setting> settings) {
    Limits.within("The number of settings", settings.size(), 1, Limits.SETTINGS);
    Set<String> labels = new HashSet<>();
    for (Setting setting : settings) {
      if (!labels.add(setting.label())) {
        throw new InputException("The setting " + setting.label() + " is given twice.");
      }
    }
    this.kind = kind;
    this.settings = List.copyOf(settings);
  }

  /** The text of the {@code estimator} column. */
  public final String name() {
    return kind.name();
  }

  /** The settings, before any rule is applied to a series. */
  public final List<Setting> settings() {
    return settings;
  }

  /** Refuses lags that {@link #estimate} would refuse, before there is any data. */
  public final void checkLags(List<Integer> lags, boolean twoColumns) {
    Limits.within("The number of lags", lags.size(), 1, Limits.LIST_ENTRIES);
    Limits.within(
        "The number of lags times settings",
        (long) lags.size() * settings.size(),
        1,
        Limits.ESTIMATES_PER_SERIES);
    for (int lag : lags) {
      Limits.within("A lag", lag, -Limits.LENGTH, Limits.LENGTH);
      if (lag < 0 && !twoColumns) {
        throw new InputException(
            "The lag " + lag + " needs a second column: with one, I(-lag) is the same as I(lag).");
      }
    }
  }

  /** Whether it can estimate from columns of classes. */
  public boolean takesCategories() {
    return false;
  }

  /** Refuses a column that {@link #estimate} would refuse. */
  public final void check(Series column) {
    if (column.isCategory() && !takesCategories()) {
      throw new InputException(
          (column.name().isEmpty() ? "A series" : NumberList.quote(column.name()))
              + " holds categories, and "
              + name()
              + " takes only numbers. Choose the estimator auto or knn, or leave that column out.");
    }
  }

  /** The same estimator, applied to the transformed values. */
  public final Estimator on(Transform transform) {
    return transform == Transform.NONE || usesNormalScores()
        ? this
        : new OnNormalScores(kind, this);
  }

  /** Estimates the mutual information at each lag under each setting. */
  public final Estimates estimate(Sample sample, List<Integer> lags, Run run) {
    return estimate(sample, lags, null, run);
  }

  final Estimates estimate(
      Sample sample, List<Integer> lags, Worksheet.@Nullable Part part, Run run) {
    checkLags(lags, sample.hasTwoColumns());
    Limits.memory(sample.length(), leastBytesPerRow());
    List<Series> columns = sample.columns(run).stream().map(c -> transformed(c, run)).toList();
    columns.forEach(this::check);
    Worksheet sheet = new Worksheet(columns, lags, settings, part, run);
    if (!sheet.settleTrivialCells(run)) {
      return sheet.estimates();
    }
    if (columns.stream().anyMatch(Series::isCategory)) {
      fillCategories(sheet, run);
    } else {
      if (!sample.hasTwoColumns() && lags.contains(0) && !lagZeroIsEntropy()) {
        run.warn(
            "{column} is paired with itself at lag 0, where the value measures only the estimator's resolution; start at lag 1, or add a second column.");
      }
      fill(sheet, run);
    }
    return sheet.estimates();
  }

  /**
   * The standard errors and 95% intervals of this estimator's estimates for a sample. They take
   * about 15 times as long as the estimates.
   */
  public final Intervals intervals(Sample sample, Estimates estimates, Run run) {
    return new Intervals(this, sample, estimates, run);
  }

  /**
   * Warns where skew, smoothness or near-exact dependence has put this estimator's estimates for a
   * sample far off. Meant for measured data; it costs up to three lags of k-NN.
   */
  public final void review(Sample sample, Estimates estimates, Run run) {
    if (sample.columns(run).stream().noneMatch(Series::isCategory)) {
      Review.of(this, sample, estimates, run.part(0));
    }
  }

  /** The column that {@link #fill} gets for one of the sample's. */
  Series transformed(Series column, Run run) {
    return column;
  }

  boolean usesNormalScores() {
    return false;
  }

  /** Whether an increasing map of the values leaves every estimate as it is. */
  boolean usesRanks() {
    return usesNormalScores();
  }

  /** Computes the cells of a sample that is not constant. One left empty needs a warning. */
  abstract void fill(Worksheet sheet, Run run);

  /** As {@link #fill}, where one column or both are categories. */
  void fillCategories(Worksheet sheet, Run run) {
    throw new IllegalStateException(name() + " takes no categories.");
  }

  /** The memory below which the work is sure to fail; sorting needs this much. */
  int leastBytesPerRow() {
    return 32;
  }

  boolean lagZeroIsEntropy() {
    return false;
  }
}
