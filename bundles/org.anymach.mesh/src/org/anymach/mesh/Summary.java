package org.anymach.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymach.core.Finding;
import org.anymach.core.Location;
import org.anymach.core.Numbers;

/**
 * What a user wants to know of a mesh before running on it.
 *
 * @param cells the number of cells of each shape that occurs
 * @param quality one entry for each measure
 */
public record Summary(
    int dimension,
    Map<Shape, Integer> cells,
    double volume,
    Bounds bounds,
    int parts,
    List<Worst> quality) {
  /**
   * The worst cell by one measure.
   *
   * @param position its centroid, with as many coordinates as the mesh has dimensions
   * @param poorCells how many cells are beyond {@link Quality#poor}
   */
  public record Worst(
      Quality measure, double value, double[] position, double mean, int poorCells) {}

  /** Measures every cell. */
  public static Summary of(Mesh mesh) {
    int[] counts = new int[Shape.values().length];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      counts[mesh.shape(cell).ordinal()]++;
    }
    Map<Shape, Integer> cells = new EnumMap<>(Shape.class);
    Stream.of(Shape.values()).forEach(shape -> cells.put(shape, counts[shape.ordinal()]));
    cells.values().removeIf(count -> count == 0);
    return new Summary(
        mesh.dimension(),
        Collections.unmodifiableMap(cells),
        Geometry.volume(mesh),
        Bounds.of(mesh),
        Parts.of(mesh).count(),
        Stream.of(Quality.values()).map(measure -> worst(mesh, measure)).toList());
  }

  /** A warning, with the position of the worst cell, for each measure by which cells are poor. */
  public List<Finding> warnings(Location where) {
    return quality.stream()
        .filter(worst -> worst.poorCells > 0)
        .map(
            worst ->
                Finding.warning(
                    where,
                    "the "
                        + worst.measure.label()
                        + " is above "
                        + Numbers.brief(worst.measure.poor())
                        + " in "
                        + worst.poorCells
                        + (worst.poorCells == 1 ? " cell" : " cells")
                        + ", and reaches "
                        + Numbers.brief(worst.value)
                        + " at "
                        + Numbers.point(worst.position, dimension),
                    "Such cells cost accuracy and iterations: improve the mesh there."))
        .toList();
  }

  private static Worst worst(Mesh mesh, Quality measure) {
    float[] values = measure.of(mesh);
    int worst = 0;
    int poor = 0;
    double sum = 0;
    for (int cell = 0; cell < values.length; cell++) {
      worst = values[cell] > values[worst] ? cell : worst;
      poor += values[cell] > measure.poor() ? 1 : 0;
      sum += values[cell];
    }
    double[] position = new double[mesh.dimension()];
    Arrays.setAll(position, new Geometry(mesh).cell(worst)::centroid);
    return new Worst(measure, values[worst], position, sum / values.length, poor);
  }
}
