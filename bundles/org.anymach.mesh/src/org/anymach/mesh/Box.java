package org.anymach.mesh;

/** A Cartesian grid: for each axis, the coordinates of its planes and whether it is periodic. */
public record Box(double[][] ticks, boolean[] periodic) {}
