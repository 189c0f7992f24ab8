package org.anymach.render.internal;

/**
 * Björn Ottosson's Oklab colour space, where equal distances look about equal, in polar form:
 * lightness from 0 to 1, chroma, and hue in degrees.
 */
public final class Oklab {
  private Oklab() {}

  /** The sRGB colour, with as much of the chroma as a screen can show. */
  public static int rgb(double lightness, double chroma, double hue) {
    double[] light = linear(lightness, chroma, hue);
    for (double less = chroma; less > 0 && !isShowable(light); less -= 0.001) {
      light = linear(lightness, less, hue);
    }
    return encode(light[0]) << 16 | encode(light[1]) << 8 | encode(light[2]);
  }

  private static double[] linear(double lightness, double chroma, double hue) {
    double a = chroma * Math.cos(Math.toRadians(hue));
    double b = chroma * Math.sin(Math.toRadians(hue));
    double longCone = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
    double mediumCone = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
    double shortCone = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
    return new double[] {
      4.0767416621 * longCone - 3.3077115913 * mediumCone + 0.2309699292 * shortCone,
      -1.2684380046 * longCone + 2.6097574011 * mediumCone - 0.3413193965 * shortCone,
      -0.0041960863 * longCone - 0.7034186147 * mediumCone + 1.7076147010 * shortCone
    };
  }

  private static double cube(double value) {
    return value * value * value;
  }

  private static boolean isShowable(double[] light) {
    return Math.min(light[0], Math.min(light[1], light[2])) >= 0
        && Math.max(light[0], Math.max(light[1], light[2])) <= 1;
  }

  private static int encode(double light) {
    double value = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    return Math.clamp(Math.round(255 * value), 0, 255);
  }
}
