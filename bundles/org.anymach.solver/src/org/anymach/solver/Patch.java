package org.anymach.solver;

/** Boundary faces that share a condition. */
public record Patch(String name, int[] faces, Condition condition) {}
