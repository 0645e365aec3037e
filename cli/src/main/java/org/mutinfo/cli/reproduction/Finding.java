package org.mutinfo.cli.reproduction;

import java.util.Collections;
import java.util.List;

/**
 * One of the paper's claims, tested case by case.
 *
 * @param claim what the paper says
 * @param rule the cases, and what each must show
 * @param figure what we measured
 * @param cases whether each case bears the claim out
 * @param isTheorem whether mathematics settles the claim, so that the cases test only our code
 */
record Finding(String claim, String rule, String figure, List<Boolean> cases, boolean isTheorem) {
  private static final int HOLDS_PERCENT = 95;
  private static final int IN_PART_PERCENT = 50;

  Finding {
    if (cases.isEmpty()) {
      throw new IllegalStateException("No case tests the claim: " + claim);
    }
  }

  Finding(String claim, String rule, String figure, List<Boolean> cases) {
    this(claim, rule, figure, cases, false);
  }

  int met() {
    return Collections.frequency(cases, true);
  }

  String verdict() {
    if (isTheorem) {
      return met() == cases.size() ? "is a theorem" : "does not hold";
    }
    if (100 * met() >= HOLDS_PERCENT * cases.size()) {
      return "holds";
    }
    return 100 * met() >= IN_PART_PERCENT * cases.size() ? "holds in part" : "does not hold";
  }

  static String markdown(List<Finding> findings) {
    return Markdown.table(
        List.of("The paper's finding", "Rule", "Our figure", "Cases met", "Verdict"),
        findings.stream()
            .map(
                f ->
                    List.of(
                        f.claim,
                        f.rule,
                        f.figure,
                        f.met() + " of " + f.cases.size(),
                        "**" + f.verdict() + "**"))
            .toList());
  }
}
