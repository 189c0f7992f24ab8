package org.anymach.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a picture shows. Making a scene may take a while; drawing it from any camera is quick.
 * Any thread may draw it.
 *
 * @param bounds what a fitted camera shows; a flat scene is 2D
 * @param title empty for none, like {@code subtitle}
 * @param axes scales along the sides in 2D, the three directions in 3D
 */
public record Scene(
    Region bounds,
    Theme theme,
    List<Layer> layers,
    String title,
    String subtitle,
    Optional<ColourScale> colourBar,
    List<Key> keys,
    boolean axes) {

  /** An entry of the legend. */
  public record Key(String label, int colour) {}

  /** Copies the lists. */
  public Scene {
    layers = List.copyOf(layers);
    keys = List.copyOf(keys);
  }

  /** Layers with axes, and nothing else around them. */
  public static Scene of(Region bounds, Theme theme, List<Layer> layers) {
    return new Scene(bounds, theme, layers, "", "", Optional.empty(), List.of(), true);
  }

  public Scene withTitle(String newTitle, String newSubtitle) {
    return new Scene(bounds, theme, layers, newTitle, newSubtitle, colourBar, keys, axes);
  }

  public Scene withColourBar(Optional<ColourScale> scale) {
    return new Scene(bounds, theme, layers, title, subtitle, scale, keys, axes);
  }

  public Scene withKeys(List<Key> newKeys) {
    return new Scene(bounds, theme, layers, title, subtitle, colourBar, newKeys, axes);
  }

  public Scene withAxes(boolean shown) {
    return new Scene(bounds, theme, layers, title, subtitle, colourBar, keys, shown);
  }

  /** This scene with further layers. */
  public Scene plus(List<? extends Layer> more) {
    List<Layer> all = new ArrayList<>(layers);
    all.addAll(more);
    return new Scene(bounds, theme, all, title, subtitle, colourBar, keys, axes);
  }
}
