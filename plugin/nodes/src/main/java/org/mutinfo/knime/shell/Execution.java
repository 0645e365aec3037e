package org.mutinfo.knime.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.KNIMEException;
import org.knime.core.util.ThreadPool;
import org.knime.node.DefaultModel;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.table.OutputTable;

/** One execution of a node, as the core sees it. */
public final class Execution {
  private final DefaultModel.ExecuteInput input;
  private final Run run;

  private Execution(DefaultModel.ExecuteInput input) {
    this.input = input;
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), Limits.THREADS);
    int threads = Math.max(1, Math.min(cores, KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads()));
    this.run = new Run(threads, new NodeMonitor(input.getExecutionContext()));
  }

  /** Does a node's work, and shows its warnings, merged, or its refusal on the node. */
  public static <T> T perform(
      DefaultModel.ExecuteInput input,
      DefaultModel.ExecuteOutput output,
      Function<Execution, T> work)
      throws CanceledExecutionException, KNIMEException {
    Execution execution = new Execution(input);
    T result = Refusals.ofWork(() -> work.apply(execution), input.getExecutionContext());
    execution.run.warnings().message().ifPresent(output::setWarningMessage);
    return result;
  }

  /** The run, which reports to the node's progress bar and stops when the node is cancelled. */
  public Run run() {
    return run;
  }

  /** The input tables. */
  public Inputs inputs() {
    return Inputs.of(input);
  }

  /** Runs a job into new tables. */
  public List<BufferedDataTable> write(Job job) {

    List<OutputTable> tables = new ArrayList<>();
    for (Schema schema : job.schemas()) {
      // Only the first table of a node without inputs has no rows to be mistaken for.
      boolean first = tables.isEmpty() && input.getInTables().length == 0;
      String suffix = first ? "" : OutputTable.suffixOfKind(schema);
      tables.add(new OutputTable(schema, suffix, input.getExecutionContext(), run));
    }
    job.work().accept(List.copyOf(tables), run);
    return tables.stream().map(OutputTable::finish).toList();
  }

  private record NodeMonitor(ExecutionMonitor node) implements Monitor {
    @Override
    public boolean isCancelled() {
      try {
        node.checkCanceled();
        return false;
      } catch (CanceledExecutionException cancelled) {
        return true;
      }
    }

    @Override
    public void progress(double fraction) {
      node.setProgress(fraction);
    }

    /** KNIME's limit is for all nodes together, and each one that executes has a thread. */
    @Override
    public int spareThreads() {
      ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
      return pool.getMaxThreads() - Math.max(1, pool.getRunningThreads());
    }
  }
}
