package org.mutinfo.core.coupling;

import java.util.List;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;

/**
 * I(a; b | given): what the terms b tell about the terms a, beyond what the conditions tell.
 *
 * @param a at least one term
 * @param b at least one term
 * @param given the conditions; without any, this is the mutual information of two vectors
 */
public record Question(List<Term> a, List<Term> b, List<Term> given) {
  /** Drops repeats, and refuses a term on both sides, whose information would be infinite. */
  public Question {
    a = a.stream().distinct().toList();
    b = b.stream().distinct().toList();
    given = given.stream().distinct().toList();
    if (a.isEmpty() || b.isEmpty()) {
      throw new InputException("Each side needs at least one term.");
    }
    Term.requireFew((long) a.size() + b.size() + given.size());
    for (Term term : a) {
      if (b.contains(term)) {
        throw new InputException(
            NumberList.quote(term.label())
                + " is on both sides. Give one of them another column or lag.");
      }
    }
  }

  /** The partial auto-information at a lag: the values in between are further conditions. */
  public static Question partial(String column, int lag, List<Term> given) {
    Limits.within("A lag of partial auto-information", lag, 1, Term.MOST - 1);
    return new Question(
        List.of(new Term(column, 0)),
        List.of(new Term(column, lag)),
        Term.joined(Term.successive(column, 1, lag - 1), given));
  }

  /** All the terms. */
  public List<Term> terms() {
    return Term.joined(Term.joined(a, b), given);
  }
}
