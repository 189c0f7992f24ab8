package org.anymach.mesh;

import java.util.Optional;

/**
 * What a rank's piece of a mesh knows of the whole.
 *
 * <p>A piece numbers its own cells and faces first, in the order that the whole has them. A face is
 * owned with its owner cell. Then come the ghosts: the cells across the faces of its own, with all
 * their faces. A ghost's face that leads out of the piece has no neighbour and is in no boundary.
 * Every boundary of the whole is listed, even if none of its faces is here.
 *
 * @param wholeCellCount the number of cells on all ranks together
 * @param wholeFaceCount likewise, of faces
 * @param parts the connected parts of the whole, for the cells of the piece
 * @param block the owned cells, if the whole is a {@linkplain Mesh#box() box}
 */
public record Piece(int wholeCellCount, int wholeFaceCount, Parts parts, Optional<Block> block) {}
