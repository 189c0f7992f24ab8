package org.anymach.render;

import org.anymach.render.internal.Oklab;

/** The colours of everything but the data. Colours are {@code 0xRRGGBB} throughout. */
public enum Theme {
  LIGHT(0xffffff, 0x1f2733, 0x667080, 0xe4e7ec, 0xdfe4ea, 0.58),
  DARK(0x1e1f22, 0xe6e8ec, 0x9aa1ad, 0x35383e, 0x4b515c, 0.74);

  /** Hues in an order that keeps neighbours apart, for red-green blindness too. */
  private static final double[] HUES = {252, 50, 160, 335, 95, 205, 22, 297, 130};

  private static final double CHROMA = 0.15;

  private final int background;
  private final int ink;
  private final int softInk;
  private final int grid;
  private final int solid;
  private final double lightness;

  Theme(int background, int ink, int softInk, int grid, int solid, double lightness) {
    this.background = background;
    this.ink = ink;
    this.softInk = softInk;
    this.grid = grid;
    this.solid = solid;
    this.lightness = lightness;
  }

  public int background() {
    return background;
  }

  /** For titles and outlines. */
  public int ink() {
    return ink;
  }

  /** For axes and their labels. */
  public int softInk() {
    return softInk;
  }

  /** For the grid of a chart. */
  public int grid() {
    return grid;
  }

  /** For a surface that shows no data. */
  public int solid() {
    return solid;
  }

  /** For what is selected or singled out. */
  public int highlight() {
    return 0xf0286e;
  }

  /** The colour of the n-th boundary or curve. */
  public int category(int index) {
    int round = index / HUES.length;
    double shift = round % 3 == 1 ? 0.12 : round % 3 == 2 ? -0.12 : 0;
    return Oklab.rgb(lightness + shift, CHROMA, HUES[index % HUES.length] + 17 * round);
  }
}
