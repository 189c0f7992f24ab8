package org.anymach.run;

import java.util.List;
import java.util.Optional;
import org.anymach.core.Finding;

/**
 * What checking a case has found.
 *
 * @param figures absent if the findings kept the scheme from starting
 */
public record Assessment(List<Finding> findings, Optional<Figures> figures) {
  public Assessment {
    findings = List.copyOf(findings);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
