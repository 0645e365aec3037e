package org.mutinfo.cli.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.estimator.Setting;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Trial;

/**
 * A trial's bytes in a checkpoint, big-endian: the pairs at each lag; for each method bins, k, h1
 * and h2, each after a byte that says whether it is there, and the nats at each lag; then the
 * number of warnings, and each one's text and count. Last come its revisions, as text, if they are
 * not the header's.
 */
final class TrialFormat {
  private TrialFormat() {}

  static byte[] bytes(Trial trial, Header header) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (int pairs : trial.pairs()) {
      out.writeInt(pairs);
    }
    for (Trial.Line line : trial.lines()) {
      write(line.setting().bins(), out);
      write(line.setting().k(), out);
      write(line.setting().h1(), out);
      write(line.setting().h2(), out);
      for (int i = 0; i < trial.pairs().size(); i++) {
        out.writeDouble(line.nats(i));
      }
    }
    out.writeInt(trial.warnings().size());
    for (Map.Entry<String, Long> warning : trial.warnings().entrySet()) {
      out.writeUTF(warning.getKey());
      out.writeLong(warning.getValue());
    }
    Revisions revisions = trial.revisions().listing(header.revisions().byName().keySet());
    if (!revisions.equals(header.revisions())) {
      out.writeUTF(revisions.toString());
    }
    return bytes.toByteArray();
  }

  private static void write(@Nullable Number value, DataOutputStream out) throws IOException {
    out.writeBoolean(value != null);
    if (value instanceof Integer whole) {
      out.writeInt(whole);
    } else if (value != null) {
      out.writeDouble(value.doubleValue());
    }
  }

  static Trial parse(byte[] bytes, Header header, int realization) throws IOException {
    Plan plan = header.plan();
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    double[] nats = new double[plan.lags().size()];
    List<Integer> pairs = new ArrayList<>();
    for (int i = 0; i < nats.length; i++) {
      pairs.add(in.readInt());
    }
    List<Trial.Line> lines = new ArrayList<>();
    for (Plan.Method method : plan.methods()) {
      Setting setting =
          new Setting(
              method.setting(),
              in.readBoolean() ? in.readInt() : null,
              in.readBoolean() ? in.readInt() : null,
              in.readBoolean() ? in.readDouble() : null,
              in.readBoolean() ? in.readDouble() : null);
      for (int i = 0; i < nats.length; i++) {
        nats[i] = in.readDouble();
      }
      lines.add(new Trial.Line(method.estimator(), setting, nats));
    }
    Map<String, Long> warnings = new TreeMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      warnings.put(in.readUTF(), in.readLong());
    }
    Revisions revisions = in.available() > 0 ? Revisions.parse(in.readUTF()) : header.revisions();
    return new Trial(realization, pairs, lines, warnings, revisions);
  }
}
