package org.mutinfo.cli.option;

import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.SeriesSelection;
import picocli.CommandLine.Mixin;

/** All that an estimate needs besides the series: estimator, lags, unit and seed. */
public final class EstimationOptions {
  @Mixin private final EstimatorOptions estimator = new EstimatorOptions();
  @Mixin private final LagsOption lags = new LagsOption();
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();

  public boolean isGiven() {
    return estimator.isGiven() || lags.isGiven() || unit.isGiven() || seed.isGiven();
  }

  public Estimation step(SeriesSelection selection) {
    return new Estimation(selection, estimator.estimator(), lags.lags(), unit.unit(), seed.seed());
  }
}
