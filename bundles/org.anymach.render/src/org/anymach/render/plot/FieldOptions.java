package org.anymach.render.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.anymach.render.ColourMap;
import org.anymach.render.Range;
import org.anymach.render.Region;
import org.anymach.render.Theme;
import org.anymach.render.geometry.Plane;

/**
 * How to show a field, for the command line and the workbench alike. It is immutable: each method
 * gives a changed copy. A solid for which nothing is chosen is shown by a slice through its middle.
 */
public final class FieldOptions implements Cloneable {
  /** The most contours that can be asked for. */
  public static final int MOST_CONTOURS = 200;

  final String field;
  String title = "";
  Theme theme = Theme.LIGHT;
  Optional<ColourMap> colourMap = Optional.empty();
  Range range = new Range(Double.NaN, Double.NaN);
  boolean legend = true;
  boolean cellValues;
  boolean meshLines;
  int contours;
  boolean arrows;
  boolean streamlines;
  Optional<Region> window = Optional.empty();
  List<String> boundaries = List.of();
  List<Plane> slices = List.of();
  Optional<Plane> clip = Optional.empty();
  String isoField;
  List<Double> isoValues = List.of();

  private FieldOptions(String field) {
    this.field = field;
    isoField = field;
  }

  /** Smooth colours with a colour bar, in a range and map that suit the field. */
  public static FieldOptions of(String field) {
    return new FieldOptions(field);
  }

  private FieldOptions with(Consumer<FieldOptions> change) {
    try {
      FieldOptions copy = (FieldOptions) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public String field() {
    return field;
  }

  public FieldOptions withTitle(String text) {
    return with(copy -> copy.title = text);
  }

  public FieldOptions withTheme(Theme colours) {
    return with(copy -> copy.theme = colours);
  }

  /** If absent, a diverging map for signed fields and {@link ColourMap#SEA} for others. */
  public FieldOptions withColourMap(Optional<ColourMap> map) {
    return with(copy -> copy.colourMap = map);
  }

  /** The values at the ends of the colour map. An end that is NaN follows the data. */
  public FieldOptions withRange(Range values) {
    return with(copy -> copy.range = values);
  }

  public FieldOptions withLegend(boolean shown) {
    return with(copy -> copy.legend = shown);
  }

  /** Gives each cell the one colour of its own value, with no interpolation. */
  public FieldOptions withCellValues(boolean shown) {
    return with(copy -> copy.cellValues = shown);
  }

  public FieldOptions withMeshLines(boolean shown) {
    return with(copy -> copy.meshLines = shown);
  }

  /** So many evenly spaced contours within the range. */
  public FieldOptions withContours(int count) {
    return with(copy -> copy.contours = Math.clamp(count, 0, MOST_CONTOURS));
  }

  /** Of the velocity: in the slices if there are any, or else all through the mesh. */
  public FieldOptions withArrows(boolean shown) {
    return with(copy -> copy.arrows = shown);
  }

  /** Of the velocity: in the slices if there are any, or else all through the mesh. */
  public FieldOptions withStreamlines(boolean shown) {
    return with(copy -> copy.streamlines = shown);
  }

  /** The region in view, which arrows and streamlines are spaced for and kept to. */
  public FieldOptions withWindow(Optional<Region> region) {
    return with(copy -> copy.window = region);
  }

  /** In 3D, the boundaries to colour. */
  public FieldOptions withBoundaries(List<String> names) {
    return with(copy -> copy.boundaries = List.copyOf(names));
  }

  /** In 3D, planes to colour. */
  public FieldOptions withSlices(List<Plane> planes) {
    return with(copy -> copy.slices = List.copyOf(planes));
  }

  /** In 3D, cuts the boundaries at a plane, and colours the cut. With none chosen, it cuts all. */
  public FieldOptions withClip(Optional<Plane> plane) {
    return with(copy -> copy.clip = plane);
  }

  /** In 3D, surfaces on which a field has these values. They are coloured by the main field. */
  public FieldOptions withIsoSurfaces(String name, List<Double> values) {
    return with(
        copy -> {
          copy.isoField = name;
          copy.isoValues = List.copyOf(values);
        });
  }
}
