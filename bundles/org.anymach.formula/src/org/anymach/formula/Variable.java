package org.anymach.formula;

import java.util.Locale;

/** What a formula can vary with: position, time, or, in a pressure law, density. */
public enum Variable {
  X,
  Y,
  Z,
  T,
  RHO;

  /** The name that stands for this variable in a formula. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
