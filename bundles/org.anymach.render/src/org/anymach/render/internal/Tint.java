package org.anymach.render.internal;

/** Arithmetic on colours. */
public final class Tint {
  private static final int DARK_INK = 0x0e141e;

  private Tint() {}

  /** One colour laid over another, with an opacity from 0 to 1. */
  public static int mix(int under, int over, float opacity) {
    int part = (int) (256 * opacity);
    int rest = 256 - part;
    int redAndBlue = (under & 0xff00ff) * rest + (over & 0xff00ff) * part >>> 8 & 0xff00ff;
    int green = (under & 0xff00) * rest + (over & 0xff00) * part >>> 8 & 0xff00;
    return redAndBlue | green;
  }

  /** An ink that shows on a colour. */
  static int contrast(int colour) {
    int brightness = 3 * (colour >> 16 & 0xff) + 6 * (colour >> 8 & 0xff) + (colour & 0xff);
    return brightness > 1550 ? DARK_INK : 0xffffff;
  }

  /** The colour in a light from 0 to 1. */
  static int dim(int colour, float light) {
    return mix(0, colour, light);
  }
}
