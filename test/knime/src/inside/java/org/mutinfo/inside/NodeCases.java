package org.mutinfo.inside;

import java.util.stream.Stream;

/** The case of every node. A node without one fails {@link RepositoryTest}. */
final class NodeCases {
  private NodeCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
            GenerateCases.all(),
            EstimateCases.all(),
            Stream.of(EstimateCases.auto()),
            EvaluateCases.all(),
            DelayCases.all(),
            MatrixCases.all(),
            TermCases.all())
        .flatMap(cases -> cases);
  }
}
