package org.mutinfo.core.coupling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Pieces;
import org.mutinfo.core.surrogate.SharedPattern;

/**
 * The numbered links of one series.
 *
 * @param transfer what is computed for each
 * @param columns prepared once
 * @param links in order
 * @param looking those that also look for a trend or a season, which would be a driver of both
 *     columns that nobody has made a condition
 * @param key see {@link Transfer#of}
 */
record TransferPairs(
    Transfer transfer,
    TermColumns columns,
    List<Transfer.Link> links,
    Set<Transfer.Link> looking,
    String key)
    implements Pieces<TestedLink> {
  @Override
  public TestedLink compute(int index, Run run) {
    Transfer.Link link = links.get(index);
    Transfer.Result result = transfer.of(columns, link, key, run);
    SharedPattern pattern =
        looking.contains(link)
            ? SharedPattern.of(
                link.names().stream().map(name -> columns.column(name).series()).toList(),
                run.part(0))
            : null;
    return TestedLink.of(result, pattern);
  }

  @Override
  public void write(TestedLink result, DataOutput out) throws IOException {
    result.write(out);
  }

  @Override
  public TestedLink read(int index, DataInput in) throws IOException {
    return TestedLink.read(links.get(index), in);
  }
}
