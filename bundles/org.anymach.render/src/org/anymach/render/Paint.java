package org.anymach.render;

import java.util.function.IntUnaryOperator;

/** How a surface is coloured. */
public sealed interface Paint {
  /** One colour all over. */
  static Paint plain(int colour) {
    return new ByPolygon(_ -> colour);
  }

  /** A colour for each polygon. The function is called from several threads. */
  record ByPolygon(IntUnaryOperator colours) implements Paint {}

  /** A value at each vertex, interpolated between them. */
  record Smooth(double[] values, ColourScale scale) implements Paint {}
}
