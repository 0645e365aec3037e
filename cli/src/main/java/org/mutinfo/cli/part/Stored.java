package org.mutinfo.cli.part;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.part.Pieces;

/** A piece's bytes in a journal: its number, its warnings, and its result. */
final class Stored {
  private Stored() {}

  /** Computes a piece, whose warnings go into its bytes and not to the run. */
  static <R> byte[] compute(Pieces<R> pieces, int index, int number, Run whole) throws IOException {
    Run run = whole.withOwnWarnings();
    R result = pieces.compute(index, run);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(number);
    Map<String, Long> warnings = run.warnings().counts();
    out.writeInt(warnings.size());
    for (Map.Entry<String, Long> warning : warnings.entrySet()) {
      out.writeUTF(run.warnings().gravity(warning.getKey()).name());
      out.writeUTF(warning.getKey());
      out.writeLong(warning.getValue());
    }
    pieces.write(result, out);
    return bytes.toByteArray();
  }

  /** Reads the result back, and gives the run the warnings that computing it would have. */
  static <R> R recall(Pieces<R> pieces, int index, byte[] bytes, Run run) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(Integer.BYTES);
    for (int left = in.readInt(); left > 0; left--) {
      run.warnings().add(Warnings.Gravity.valueOf(in.readUTF()), in.readUTF(), in.readLong());
    }
    return pieces.read(index, in);
  }
}
