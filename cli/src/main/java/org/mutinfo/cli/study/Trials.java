package org.mutinfo.cli.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.part.Pieces;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.study.Trial;

/**
 * The trials of a stretch as pieces of work.
 *
 * @param study computes them
 * @param header says how they are stored
 * @param stretch which cell
 * @param first the realization with index 0
 */
record Trials(Study study, Header header, Plan.Stretch stretch, int first)
    implements Pieces<Trial> {
  List<Trial> collect(int count, Ledger ledger, Run run) {
    return ledger.collect(stretch.piece(first), count, () -> this, run);
  }

  @Override
  public long bytesPerPiece() {
    return study.bytesPerTrial(stretch.cell());
  }

  @Override
  public Trial compute(int index, Run run) {
    return study.trial(stretch.cell(), first + index, run);
  }

  @Override
  public void write(Trial trial, DataOutput out) throws IOException {
    byte[] bytes = TrialFormat.bytes(trial, header);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  @Override
  public Trial read(int index, DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return TrialFormat.parse(bytes, header, first + index);
  }
}
