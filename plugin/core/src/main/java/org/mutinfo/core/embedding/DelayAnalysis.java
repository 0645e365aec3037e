package org.mutinfo.core.embedding;

import java.util.Optional;
import org.mutinfo.core.estimator.Setting;

/**
 * The delay of one series or pair, with its evidence.
 *
 * @param rule the one that was applied
 * @param estimator the name of the one that made the curve
 * @param setting its setting
 * @param curve what the rule read
 * @param delay what it found
 * @param autocorrelation of the first series, to compare with
 * @param note one sentence, where the delay is missing or needs care
 */
public record DelayAnalysis(
    DelayRule.Judging rule,
    String estimator,
    Setting setting,
    LagCurve curve,
    Delay delay,
    Autocorrelation autocorrelation,
    Optional<String> note) {}
