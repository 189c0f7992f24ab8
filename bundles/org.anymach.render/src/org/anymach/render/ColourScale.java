package org.anymach.render;

/** Colours for the values of a quantity, as a colour bar shows them. */
public record ColourScale(String label, ColourMap map, Range range) {
  /** The colour of a value that is not a number. */
  public static final int UNKNOWN = 0x8c8c8c;

  /** Widens a range that is a single value. */
  public ColourScale {
    range = range.drawable();
  }

  public int colour(double value) {
    return Double.isNaN(value) ? UNKNOWN : map.at(range.fraction(value));
  }
}
