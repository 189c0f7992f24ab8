package org.anymach.render.plot;

import java.util.List;
import java.util.Optional;
import org.anymach.render.Theme;
import org.anymach.render.geometry.Plane;

/**
 * How to show a mesh.
 *
 * @param boundaries later ones cover earlier ones; if absent, the mesh's own
 * @param highlighted cells that stand out, even from inside a solid
 * @param clip in 3D, removes the whole cells whose centres are beyond it
 */
public record MeshOptions(
    Theme theme,
    Optional<List<MeshPlot.Part>> boundaries,
    boolean meshLines,
    int[] highlighted,
    Optional<Plane> clip,
    boolean legend,
    boolean axes) {

  /** The whole mesh with its lines and boundaries, axes and a legend. */
  public static MeshOptions of(Theme theme) {
    return new MeshOptions(theme, Optional.empty(), true, new int[0], Optional.empty(), true, true);
  }

  public MeshOptions withBoundaries(List<MeshPlot.Part> parts) {
    return new MeshOptions(theme, Optional.of(parts), meshLines, highlighted, clip, legend, axes);
  }

  public MeshOptions withMeshLines(boolean shown) {
    return new MeshOptions(theme, boundaries, shown, highlighted, clip, legend, axes);
  }

  public MeshOptions withHighlighted(int[] cells) {
    return new MeshOptions(theme, boundaries, meshLines, cells, clip, legend, axes);
  }

  public MeshOptions withClip(Optional<Plane> plane) {
    return new MeshOptions(theme, boundaries, meshLines, highlighted, plane, legend, axes);
  }

  public MeshOptions withLegend(boolean shown) {
    return new MeshOptions(theme, boundaries, meshLines, highlighted, clip, shown, axes);
  }

  public MeshOptions withAxes(boolean shown) {
    return new MeshOptions(theme, boundaries, meshLines, highlighted, clip, legend, shown);
  }
}
