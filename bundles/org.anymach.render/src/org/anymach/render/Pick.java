package org.anymach.render;

/**
 * What a pixel shows.
 *
 * @param point its x, y and z
 * @param cell the cell of the mesh there
 * @param face the face of the mesh there, or -1 inside a cell
 */
public record Pick(double[] point, int cell, int face) {}
