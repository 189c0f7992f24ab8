package org.anymach.render;

/** The rectangle of a picture that shows the scene, in pixels from the top left corner. */
public record Viewport(int left, int top, int width, int height) {
  public int right() {
    return left + width;
  }

  public int bottom() {
    return top + height;
  }

  public boolean contains(double x, double y) {
    return x >= left && x < right() && y >= top && y < bottom();
  }
}
