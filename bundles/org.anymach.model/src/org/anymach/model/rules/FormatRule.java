package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.FLOW_CASE__FORMAT;

import org.anymach.core.Finding;
import org.anymach.model.keys.Fault;
import org.anymach.model.keys.Slot;

/** The file is in the format that this version reads. */
final class FormatRule implements Rule {
  private static final int FORMAT = 1;

  @Override
  public void check(Values values, Report report) {
    Slot format = new Slot(values.model(), FLOW_CASE__FORMAT);
    String line = "format = " + FORMAT;
    if (report.isAbsent(format)) {
      report.add(
          new Fault(
              format.key(),
              Finding.Severity.WARNING,
              "the case does not state its format",
              "Start the file with " + line + ", so that later versions read it rightly."));
    } else if (format.isGiven() && values.number(format) != FORMAT) {
      report.error(
          format,
          "the case is in format " + format.text() + ", and this version reads format " + FORMAT,
          values.number(format) > FORMAT ? "Use a newer Anymach." : "Write " + line + ".");
    }
  }
}
