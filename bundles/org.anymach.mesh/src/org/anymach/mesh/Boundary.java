package org.anymach.mesh;

/** A named set of boundary faces, in increasing order. Two boundaries may share faces. */
public record Boundary(String name, int[] faces) {}
