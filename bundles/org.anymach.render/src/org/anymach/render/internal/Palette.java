package org.anymach.render.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import org.anymach.render.ColourMap;
import org.anymach.render.Picture;

/** The 256 colours of an animation. They are the same in all frames, so that nothing flickers. */
public final class Palette {
  private static final int SIZE = 256;
  private static final int FROM_MAP = 128;
  private static final int SAMPLES = 20_000;

  private final int[] colours = new int[SIZE];

  /** For each colour with six bits a channel, its nearest entry once that has been looked for. */
  private final short[] nearest = new short[1 << 18];

  /** The background, the map, then each time the colour of the picture that is worst served. */
  public Palette(ColourMap map, Picture sample) {
    int[] pixels = sample.pixels();
    int stride = pixels.length / SAMPLES | 1;
    int[] errors = new int[pixels.length / stride];
    Arrays.fill(errors, Integer.MAX_VALUE);
    int worst = 0;
    for (int entry = 0; entry < SIZE; entry++) {
      boolean mapped = entry >= 1 && entry <= FROM_MAP;
      colours[entry] = mapped ? map.at((entry - 1.0) / (FROM_MAP - 1)) : pixels[worst * stride];
      for (int i = 0; i < errors.length; i++) {
        errors[i] = Math.min(errors[i], distance(pixels[i * stride], colours[entry]));
      }
      for (int i = 0; i < errors.length; i++) {
        worst = errors[i] > errors[worst] ? i : worst;
      }
    }
    Arrays.fill(nearest, (short) -1);
    nearest[key(colours[0])] = 0;
  }

  /** The picture in these colours. */
  public BufferedImage reduce(Picture picture) {
    var model = new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    var image =
        new BufferedImage(
            picture.width(), picture.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] entries = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int[] pixels = picture.pixels();
    for (int i = 0; i < pixels.length; i++) {
      int key = key(pixels[i]);
      if (nearest[key] < 0) {
        nearest[key] = search(pixels[i]);
      }
      entries[i] = (byte) nearest[key];
    }
    return image;
  }

  private static int key(int colour) {
    return colour >> 6 & 0x3f000 | colour >> 4 & 0xfc0 | colour >> 2 & 0x3f;
  }

  private short search(int colour) {
    short best = 0;
    for (short entry = 1; entry < SIZE; entry++) {
      best = distance(colour, colours[entry]) < distance(colour, colours[best]) ? entry : best;
    }
    return best;
  }

  private static int distance(int first, int second) {
    int red = (first >> 16 & 0xff) - (second >> 16 & 0xff);
    int green = (first >> 8 & 0xff) - (second >> 8 & 0xff);
    int blue = (first & 0xff) - (second & 0xff);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
  }
}
