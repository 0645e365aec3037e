package org.mutinfo.core.estimator;

import java.util.List;
import org.mutinfo.core.Run;

/**
 * Fraser and Swinney's (1986) partition of the ranks, with the cuts and the sum of {@link
 * Adaptive}. A cell of c points whose sides span at least 4 ranks is split when (16/9)·Σ(c_q −
 * c/4)² / c over its quadrants reaches 1.547, or (256/225)·Σ(c_q − c/16)² / c over its sixteenths
 * reaches 1.287. These tests are lax, so chance clumps are split and the estimate is too high.
 */
public final class FraserSwinney extends Estimator {
  static final EstimatorKind KIND =
      new EstimatorKind("fraser-swinney", List.of(), texts -> new FraserSwinney());

  /** It has nothing to set; its one setting is labelled {@code standard}. */
  public FraserSwinney() {
    super(KIND, List.of(Setting.labelled("standard")));
  }

  private static boolean splits(Partition cell) {
    return cell.shorterSide() >= 4
        && (16.0 / 9 * cell.scatterOfQuadrants() / cell.count() >= 1.547
            || 256.0 / 225 * cell.scatterOfSixteenths() / cell.count() >= 1.287);
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Partition.fill(sheet, List.of(FraserSwinney::splits), run);
  }

  @Override
  boolean usesRanks() {
    return true;
  }
}
