package org.anymach.run;

import java.nio.file.Path;
import java.util.Optional;
import org.anymach.core.Finding;
import org.anymach.results.Summary;

/**
 * How a run that had started came to an end. The summary's status tells in which way.
 *
 * @param failure where and why, if the run failed
 */
public record Outcome(Path folder, Summary summary, Optional<Finding> failure) {}
