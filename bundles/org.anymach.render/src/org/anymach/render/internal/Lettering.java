package org.anymach.render.internal;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.Optional;
import org.anymach.render.Picture;

/** Words and fine lines on a picture, placed in points. Java 2D needs the system's fonts for it. */
public final class Lettering {
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  public static final Font NORMAL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 14);

  private static final boolean HAS_FONTS = tryFonts();

  private final Graphics2D graphics;
  private final Picture picture;
  private final double pixelRatio;

  private Lettering(Picture picture, double pixelRatio) {
    this.picture = picture;
    this.pixelRatio = pixelRatio;
    graphics = picture.image().createGraphics();
    graphics.scale(pixelRatio, pixelRatio);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  /** Java reports a lack of fonts, of their libraries or of a display in all these ways. */
  private static boolean tryFonts() {
    try {
      return new Picture(1, 1).image().createGraphics().getFontMetrics(SMALL).stringWidth("0") > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError _) {
      return false;
    }
  }

  public static boolean hasFonts() {
    return HAS_FONTS;
  }

  /** Nothing on a machine with no fonts. */
  public static Optional<Lettering> on(Picture picture, double pixelRatio) {
    return HAS_FONTS ? Optional.of(new Lettering(picture, pixelRatio)) : Optional.empty();
  }

  public Graphics2D graphics() {
    return graphics;
  }

  double points(double pixels) {
    return pixels / pixelRatio;
  }

  double pictureWidth() {
    return points(picture.width());
  }

  double width(String text, Font font) {
    return graphics.getFontMetrics(font).getStringBounds(text, graphics).getWidth();
  }

  /** The text, cut short with an ellipsis if it is wider than the room for it. */
  String fit(String text, Font font, double room) {
    String kept = text.substring(0, Math.min(text.length(), 300));
    if (width(kept, font) <= room) {
      return kept;
    }
    while (!kept.isEmpty() && width(kept + "…", font) > room) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept + "…";
  }

  /** Writes text whose middle is at y, and whose left (0), middle (0.5) or right (1) is at x. */
  void write(String text, Font font, int colour, double x, double y, double anchor) {
    graphics.setFont(font);
    graphics.setColor(new Color(colour));
    graphics.drawString(
        text, (float) (x - anchor * width(text, font)), (float) (y + 0.36 * font.getSize()));
  }

  /** Writes text about a point, reading upwards. */
  void writeUpwards(String text, Font font, int colour, double x, double y) {
    var upright = graphics.getTransform();
    graphics.rotate(-Math.PI / 2, x, y);
    write(text, font, colour, x, y, 0.5);
    graphics.setTransform(upright);
  }

  void line(int colour, double width, double fromX, double fromY, double toX, double toY) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(new Line2D.Double(fromX, fromY, toX, toY));
  }

  void fill(int colour, Shape shape) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }
}
