package org.mutinfo.core.estimator;

import org.mutinfo.core.Run;

/** Another estimator, which gets normal scores in place of the values. */
final class OnNormalScores extends Estimator {
  private final Estimator inner;

  OnNormalScores(EstimatorKind kind, Estimator inner) {
    super(kind, inner.settings().stream().map(OnNormalScores::labelled).toList());
    this.inner = inner;
  }

  private static Setting labelled(Setting plain) {
    return new Setting(
        plain.label() + ";transform=normal", plain.bins(), plain.k(), plain.h1(), plain.h2());
  }

  @Override
  Series transformed(Series column, Run run) {
    return column.normalScores(run);
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    inner.fill(sheet, run);
  }

  @Override
  public boolean takesCategories() {
    return inner.takesCategories();
  }

  @Override
  void fillCategories(Worksheet sheet, Run run) {
    inner.fillCategories(sheet, run);
  }

  @Override
  boolean usesNormalScores() {
    return true;
  }

  @Override
  int leastBytesPerRow() {
    return inner.leastBytesPerRow() + 32;
  }

  @Override
  boolean lagZeroIsEntropy() {
    return inner.lagZeroIsEntropy();
  }
}
