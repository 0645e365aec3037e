package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.Node;

/** KNIME's node search goes by names and keywords. A user's word must lead to the node for it. */
class SearchTest {
  @ParameterizedTest
  @CsvSource({
    "entropy, Mutual Information; Transfer Entropy",
    "autocorrelation, Mutual Information; Embedding Delay; Conditional Mutual Information",
    "feature selection, Mutual Information Matrix",
    "causality, Transfer Entropy",
    "embedding, Embedding Delay; Embedding Dimension; First Minimum"
  })
  void aWordFindsTheseNodesAndNoOthers(String word, String nodes) throws Exception {
    List<String> found = new ArrayList<>();
    try (Flow flow = Flow.create()) {
      for (String factory : Registry.categories().keySet()) {
        Node node = flow.addFactory(factory).container().getNode();
        if (Stream.concat(
                Stream.of(node.getName()), Stream.of(node.invokeGetNodeDescription().getKeywords()))
            .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(word))) {
          found.add(node.getName());
        }
      }
    }
    assertThat(found).containsExactlyInAnyOrder(nodes.split("; "));
  }
}
