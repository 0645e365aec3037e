package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** The ordered pairs of which transfer entropy is wanted. */
public sealed interface Links {
  /** The further conditions. */
  List<Term> given();

  /** The pairs among the columns that were read, or a refusal. */
  List<Transfer.Link> among(List<String> columns);

  /** From a source to a target. */
  record One(String source, String target, List<Term> given) implements Links {
    /** Refuses a pair that asks nothing. */
    public One {
      given = new Transfer.Link(source, target, given).given();
    }

    @Override
    public List<Transfer.Link> among(List<String> columns) {
      return List.of(new Transfer.Link(source, target, given));
    }
  }

  /**
   * Every ordered pair. A pair does without the conditions on its own two columns.
   *
   * @param members the columns that form pairs if they are read; null for all that are
   */
  record All(@Nullable List<String> members, List<Term> given) implements Links {
    @Override
    public List<Transfer.Link> among(List<String> columns) {
      List<String> kept =
          members == null
              ? columns
              : members.stream().distinct().filter(columns::contains).toList();
      if (kept.size() < 2) {
        throw new InputException(
            "Transfer entropy needs two columns of values, apart from groups and clocks. Choose another.");
      }
      for (Term term : given) {
        if (!columns.contains(term.column())) {
          throw new InputException(
              "The condition "
                  + NumberList.quote(term.column())
                  + " is a group, a clock or a counter. Leave it out.");
        }
      }
      List<Transfer.Link> links = new ArrayList<>();
      for (String source : kept) {
        for (String target : kept) {
          List<String> own = List.of(source, target);
          if (!source.equals(target)) {
            links.add(
                new Transfer.Link(
                    source,
                    target,
                    given.stream().filter(term -> !own.contains(term.column())).toList()));
          }
        }
      }
      return links;
    }
  }
}
