package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.KNIMEConstants;

/** Branches that each fit into the tests' 1 GB heap, but not all at once. Run by name. */
class ParallelBranches {
  private static final int BRANCHES = 16;

  @Test
  void whatFitsInOneBranchFitsInAll() throws Exception {
    int usual = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
    try (Flow flow = Flow.create()) {
      KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(64);
      FlowNode series =
          flow.add("generate.HenonMap")
              .set(Map.of("length", "1000000", "realizations", 1, "layout", "VECTOR"));
      List<FlowNode> branches = new ArrayList<>();
      while (branches.size() < BRANCHES) {
        branches.add(flow.add("estimate.Knn", series).set("lags", "1"));
      }
      assertThat(flow.manager().executeAllAndWaitUntilDone()).isTrue();
      for (FlowNode branch : branches) {
        assertThat(branch.cells()).isEqualTo(branches.get(0).cells());
      }
    } finally {
      KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(usual);
    }
  }
}
