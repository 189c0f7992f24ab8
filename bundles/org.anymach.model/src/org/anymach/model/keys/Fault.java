package org.anymach.model.keys;

import java.util.Collection;
import org.anymach.core.Finding;
import org.anymach.core.Spelling;

/** Something wrong with the value or table at a key. */
public record Fault(Key key, Finding.Severity severity, String cause, String cure) {

  public static Fault error(Key key, String cause, String cure) {
    return new Fault(key, Finding.Severity.ERROR, cause, cure);
  }

  /** The cure for an unknown word: the likeliest candidate, if any is close, and then all. */
  public static String suggest(String word, Collection<String> candidates) {
    String all = "The candidates are: " + String.join(", ", candidates) + ".";
    return Spelling.closest(word, candidates)
        .map(closest -> "Did you mean \"" + closest + "\"? " + all)
        .orElse(all);
  }

  public boolean isError() {
    return severity == Finding.Severity.ERROR;
  }
}
