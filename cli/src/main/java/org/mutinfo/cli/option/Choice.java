package org.mutinfo.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** Reads a flag whose value is one of a few words. */
public final class Choice {
  private Choice() {}

  /** The constant whose name, with hyphens for underscores, is this text in any letter case. */
  public static <E extends Enum<E>> E of(String flag, String text, Class<E> type) {
    List<String> words = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String word = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (word.equalsIgnoreCase(text.strip())) {
        return constant;
      }
      words.add(word);
    }
    throw new InputException(
        flag + ": " + NumberList.quote(text) + " is none of " + String.join(", ", words) + ".");
  }
}
