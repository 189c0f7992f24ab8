package org.anymach.model.rules;

/** One thing that must hold in a case. */
interface Rule {
  /** Reports where it does not. A value that has no meaning is another rule's to report. */
  void check(Values values, Report report);
}
