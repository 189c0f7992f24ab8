package org.anymach.solver;

import java.util.List;
import java.util.Optional;

/**
 * The flow at time 0.
 *
 * @param level if absent, the reference state, brought to hydrostatic balance under gravity
 */
public record Initial(List<Field> velocity, Optional<Level> level) {}
