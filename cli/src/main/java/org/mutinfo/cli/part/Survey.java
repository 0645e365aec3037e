package org.mutinfo.cli.part;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.part.Pieces;

/** Prepares every piece and computes none, and so meets whatever the parts would refuse at once. */
public final class Survey implements Ledger {
  private final AtomicInteger total = new AtomicInteger();

  private Survey() {}

  /** The number of a job's pieces, or a refusal of its flags or its file. */
  public static int pieces(Job job, Terminal terminal, Run run) throws IOException {
    Survey survey = new Survey();
    job.execute(survey, List.of(), terminal.withoutOutput(), run);
    return survey.total.get();
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  public <R> List<R> collect(long first, int count, Supplier<Pieces<R>> prepare, Run run) {
    Pieces<R> unused = prepare.get();
    total.accumulateAndGet(Share.checked(first + count), Math::max);
    return List.of();
  }
}
