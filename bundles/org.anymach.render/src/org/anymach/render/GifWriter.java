package org.anymach.render;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.anymach.render.internal.Palette;
import org.eclipse.jdt.annotation.Nullable;

/** Writes an animated GIF that loops, holding one frame in memory at a time. */
public final class GifWriter implements Closeable {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final int hundredths;
  private final ColourMap map;
  private @Nullable Palette palette;

  /** Half the 256 colours go to the map, as later frames may use parts that the first does not. */
  public GifWriter(OutputStream out, double framesPerSecond, ColourMap map) throws IOException {
    this.map = map;
    hundredths = Math.clamp(Math.round(100 / framesPerSecond), 2, 0xffff);
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  /** Adds a frame of the same size as the first. */
  public void add(Picture frame) throws IOException {
    Palette colours = palette;
    boolean first = colours == null;
    if (colours == null) {
      colours = new Palette(map, frame);
      palette = colours;
    }
    var image = colours.reduce(frame);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(timing());
    if (first) {
      root.appendChild(looping());
    }
    metadata.mergeTree(FORMAT, root);
    writer.writeToSequence(new IIOImage(image, null, metadata), null);
    stream.flush();
  }

  private IIOMetadataNode timing() {
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "none");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Integer.toString(hundredths));
    return control;
  }

  private static IIOMetadataNode looping() {
    IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
    forever.setAttribute("applicationID", "NETSCAPE");
    forever.setAttribute("authenticationCode", "2.0");
    forever.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(forever);
    return extensions;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
