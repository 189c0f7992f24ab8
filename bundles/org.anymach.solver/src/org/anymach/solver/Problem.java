package org.anymach.solver;

import java.util.List;
import org.anymach.mesh.Mesh;

/**
 * All that a scheme needs to know of a case.
 *
 * @param patches each boundary face is in exactly one
 * @param tolerance of every algebraic solve, relative to the size of the equation's terms
 */
public record Problem(
    Mesh mesh,
    Fluid fluid,
    Initial initial,
    List<Patch> patches,
    Source source,
    double tolerance) {}
