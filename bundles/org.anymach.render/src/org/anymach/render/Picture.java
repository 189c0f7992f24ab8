package org.anymach.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.anymach.core.AtomicFile;

/** Pixels in memory. */
public final class Picture {
  /** The most pixels along a side. */
  public static final int LONGEST_SIDE = 8192;

  private final BufferedImage image;

  /** A black picture. */
  public Picture(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
  }

  /** Two pictures of one height, side by side. */
  public static Picture beside(Picture left, Picture right) {
    Picture both = new Picture(left.width() + right.width(), left.height());
    both.image.getRaster().setRect(0, 0, left.image.getRaster());
    both.image.getRaster().setRect(left.width(), 0, right.image.getRaster());
    return both;
  }

  public int width() {
    return image.getWidth();
  }

  public int height() {
    return image.getHeight();
  }

  /** The pixels themselves, row by row from the top: {@code 0xRRGGBB}, with any top byte. */
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** The colour of a pixel. */
  public int colour(int x, int y) {
    return pixels()[y * width() + x] & 0xffffff;
  }

  /** The same pixels, for Java 2D. */
  public BufferedImage image() {
    return image;
  }

  public void writePng(Path file) throws IOException {
    AtomicFile.write(file, this::writePng);
  }

  public void writePng(OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      var writer = ImageIO.getImageWritersByFormatName("png").next();
      writer.setOutput(stream);
      writer.write(image);
      writer.dispose();
    }
  }
}
