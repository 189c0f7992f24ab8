package org.anymach.run.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.anymach.core.InputException;
import org.anymach.mesh.Box;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.Pieces;
import org.anymach.mesh.Shape;
import org.anymach.model.Setup;

/** Builds the mesh of a {@code [mesh.box]}. */
public final class Boxes {
  /** Enough cells along an axis for any stencil. */
  private static final int SKETCH_CELLS = 8;

  private Boxes() {}

  public static Shape shape(Setup.Box box) {
    return Shape.valueOf(box.shape().toUpperCase(Locale.ROOT));
  }

  /** How many cells the mesh will have, however absurd the number. */
  public static double cellCount(Setup.Box box) {
    double pieces = shape(box) == Shape.TET ? 6 : shape(box) == Shape.TRIANGLE ? 2 : 1;
    return box.cells().stream().mapToDouble(cells -> cells).reduce(pieces, (a, b) -> a * b);
  }

  public static Mesh mesh(Setup.Box box) throws InputException {
    return mesh(box, Integer.MAX_VALUE);
  }

  /** The same box with few cells, on which to find out what would become of the real one. */
  public static Mesh sketch(Setup.Box box) throws InputException {
    return mesh(box, SKETCH_CELLS);
  }

  /** The same as {@link #mesh}, but computed on demand. */
  public static Mesh unstored(Setup.Box box) throws InputException {
    return ifPossible(box, () -> Pieces.whole(box(box), shape(box)));
  }

  /** The grid of a box whose mesh has been accepted. */
  public static Box box(Setup.Box box) {
    return box(box, Integer.MAX_VALUE);
  }

  private static Mesh mesh(Setup.Box box, int mostCells) throws InputException {
    return ifPossible(box, () -> box(box, mostCells).mesh(shape(box)));
  }

  private static Box box(Setup.Box box, int mostCells) {
    int[] cells = box.cells().stream().mapToInt(count -> Math.min(count, mostCells)).toArray();
    boolean[] periodic = new boolean[cells.length];
    for (int axis = 0; axis < cells.length; axis++) {
      periodic[axis] = box.periodic().get(axis);
    }
    return Box.of(array(box.from()), array(box.to()), cells, array(box.stretch()), periodic);
  }

  private static Mesh ifPossible(Setup.Box box, Supplier<Mesh> mesh) throws InputException {
    try {
      return mesh.get();
    } catch (IllegalArgumentException impossible) {
      throw new InputException(
          box.location(), impossible.getMessage(), "Use fewer cells, or less stretch.");
    }
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
