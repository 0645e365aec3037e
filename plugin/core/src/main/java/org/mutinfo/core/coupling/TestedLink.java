package org.mutinfo.core.coupling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.surrogate.NullDistribution;
import org.mutinfo.core.surrogate.SharedPattern;

/**
 * All that one ordered pair contributes to a table of transfer entropy. Of each surrogate it keeps
 * only the largest value over the delays, which is all that the other pairs' tests need.
 *
 * @param link the pair
 * @param history what was allowed for
 * @param delays in the order of {@link Transfer#lags}
 * @param largest see {@link NullDistribution#largest()}. Nobody writes to the array
 * @param pattern what the two columns share; null if this link was not the one to look
 */
record TestedLink(
    Transfer.Link link,
    History history,
    List<Delay> delays,
    double[] largest,
    @Nullable SharedPattern pattern) {
  /**
   * One delay.
   *
   * @param points behind the estimate
   * @param cell the estimate and its own test
   * @param surrogates those that gave a value
   * @param mean of these values
   * @param sd of these values
   * @param excess of the estimate over them
   */
  record Delay(
      int points,
      NullDistribution.Cell cell,
      int surrogates,
      double mean,
      double sd,
      double excess) {}

  static TestedLink of(Transfer.Result result, @Nullable SharedPattern pattern) {
    NullDistribution test = new NullDistribution(result.nats, result.surrogates);
    List<Delay> delays = new ArrayList<>();
    for (int i = 0; i < result.nats.length; i++) {
      Summary rivals = Summary.of(test.values(i).toArray());
      double excess = result.nats[i] - test.values(i).average().orElse(Double.NaN);
      delays.add(
          new Delay(
              result.points[i], test.cell(i), rivals.count(), rivals.mean(), rivals.sd(), excess));
    }
    return new TestedLink(result.link, result.history, delays, test.largest(), pattern);
  }

  /** What the surrogates reach over all the links that are tested together. */
  static double[] maxima(List<TestedLink> links) {
    double[] all = new double[links.stream().mapToInt(link -> link.largest.length).max().orElse(0)];
    Arrays.fill(all, Double.NEGATIVE_INFINITY);
    for (TestedLink link : links) {
      for (int s = 0; s < link.largest.length; s++) {
        all[s] = Math.max(all[s], link.largest[s]);
      }
    }
    return NullDistribution.maxima(all);
  }

  /** The index of the significant delay that lies furthest above its surrogates, or -1. */
  int peak(double[] maxima) {
    return IntStream.range(0, delays.size())
        .filter(i -> delays.get(i).cell.corrected(maxima) <= NullDistribution.LEVEL)
        .boxed()
        .max(Comparator.comparingDouble(i -> delays.get(i).excess))
        .orElse(-1);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(history.length());
    out.writeInt(history.far());
    out.writeInt(delays.size());
    for (Delay delay : delays) {
      out.writeInt(delay.points);
      out.writeDouble(delay.cell.observed());
      out.writeDouble(delay.cell.centre());
      out.writeDouble(delay.cell.scale());
      out.writeDouble(delay.cell.p());
      out.writeDouble(delay.cell.ownThreshold());
      out.writeInt(delay.surrogates);
      out.writeDouble(delay.mean);
      out.writeDouble(delay.sd);
      out.writeDouble(delay.excess);
    }
    out.writeInt(largest.length);
    for (double value : largest) {
      out.writeDouble(value);
    }
    out.writeBoolean(pattern != null);
    if (pattern != null) {
      out.writeBoolean(pattern.trend());
      out.writeDouble(pattern.period());
    }
  }

  static TestedLink read(Transfer.Link link, DataInput in) throws IOException {
    History history = new History(in.readInt(), in.readInt());
    List<Delay> delays = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      delays.add(
          new Delay(
              in.readInt(),
              new NullDistribution.Cell(
                  in.readDouble(),
                  in.readDouble(),
                  in.readDouble(),
                  in.readDouble(),
                  in.readDouble()),
              in.readInt(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble()));
    }
    double[] largest = new double[in.readInt()];
    for (int s = 0; s < largest.length; s++) {
      largest[s] = in.readDouble();
    }
    SharedPattern pattern =
        in.readBoolean() ? new SharedPattern(in.readBoolean(), in.readDouble()) : null;
    return new TestedLink(link, history, delays, largest, pattern);
  }
}
