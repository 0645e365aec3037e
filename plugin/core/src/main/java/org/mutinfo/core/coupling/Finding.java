package org.mutinfo.core.coupling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.surrogate.NullHypothesis;

/**
 * All that one pair contributes to a matrix. It does not depend on the other pairs' findings, so
 * they can be made anywhere and in any order, and then be merged.
 *
 * @param coupling as yet without a p
 * @param score the pair's largest estimate over the lags, on the scale that all pairs share; NaN
 *     without a test
 * @param rivals the same for each surrogate, NaN where it has none. Nobody writes to the array
 */
public record Finding(Coupling coupling, float score, float[] rivals) {
  /**
   * The couplings of all the pairs of a matrix, the strongest first. Their p comes from Westfall
   * and Young's step-down: a pair competes with each surrogate's largest score among the pairs that
   * score no higher than itself. What surrogates keep of a strong coupling thus hides no weak one.
   */
  public static List<Coupling> merge(Collection<Finding> all, Run run) {
    List<Finding> rising =
        all.stream()
            .filter(finding -> !Float.isNaN(finding.score))
            .sorted(
                Comparator.comparingDouble(Finding::score)
                    .thenComparing(Finding::coupling, Coupling.STRONGEST_FIRST))
            .toList();
    float[] largest =
        new float[rising.stream().mapToInt(finding -> finding.rivals.length).max().orElse(0)];
    Arrays.fill(largest, Float.NEGATIVE_INFINITY);
    double[] p = new double[rising.size()];
    for (int i = 0; i < p.length; i++) {
      run.checkCancelled();
      p[i] = rising.get(i).compete(largest);
    }
    List<Coupling> couplings = new ArrayList<>();
    double least = 0;
    for (int i = p.length - 1; i >= 0; i--) {
      least = Math.max(least, p[i]);
      couplings.add(rising.get(i).coupling.tested(Math.max(least, rising.get(i).ownP())));
    }
    all.stream()
        .filter(finding -> Float.isNaN(finding.score))
        .map(Finding::coupling)
        .forEach(couplings::add);
    couplings.sort(Coupling.STRONGEST_FIRST);
    return List.copyOf(couplings);
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(coupling.column());
    out.writeUTF(coupling.with());
    out.writeInt(coupling.lag());
    out.writeDouble(coupling.nats());
    out.writeInt(coupling.pairs());
    out.writeByte(
        Arrays.asList(null, coupling.column(), coupling.with()).indexOf(coupling.leader()));
    NullHypothesis hypothesis = coupling.hypothesis();
    out.writeUTF(hypothesis == null ? "" : hypothesis.label());
    out.writeFloat(score);
    out.writeInt(rivals.length);
    for (float rival : rivals) {
      out.writeFloat(rival);
    }
  }

  static Finding read(DataInput in) throws IOException {
    String column = in.readUTF();
    String with = in.readUTF();
    int lag = in.readInt();
    double nats = in.readDouble();
    int pairs = in.readInt();
    String leader = Arrays.asList(null, column, with).get(in.readByte());
    String label = in.readUTF();
    NullHypothesis hypothesis = label.isEmpty() ? null : NullHypothesis.parse(label);
    float score = in.readFloat();
    float[] rivals = new float[in.readInt()];
    for (int s = 0; s < rivals.length; s++) {
      rivals[s] = in.readFloat();
    }
    return new Finding(
        new Coupling(column, with, lag, nats, pairs, leader, hypothesis, Double.NaN),
        score,
        rivals);
  }

  /**
   * Adds this pair's surrogates to the largest so far, and gives the share that reach its score.
   */
  private double compete(float[] largest) {
    int reaching = 0;
    for (int s = 0; s < largest.length; s++) {
      if (s < rivals.length && rivals[s] > largest[s]) {
        largest[s] = rivals[s];
      }
      reaching += largest[s] >= score ? 1 : 0;
    }
    return (1.0 + reaching) / (1 + largest.length);
  }

  /** A pair with few surrogates of its own gets no smaller p from those of the others. */
  private double ownP() {
    return (1.0 + IntStream.range(0, rivals.length).filter(s -> rivals[s] >= score).count())
        / (1 + IntStream.range(0, rivals.length).filter(s -> !Float.isNaN(rivals[s])).count());
  }
}
