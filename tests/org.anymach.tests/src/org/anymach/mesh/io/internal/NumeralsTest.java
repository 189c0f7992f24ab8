package org.anymach.mesh.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void agreesWithTheJdkToTheLastBit() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      String text =
          String.format(Locale.ROOT, "%." + random.nextInt(20) + "efg".charAt(round % 3), value);
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
  }

  @Test
  void takesFortranAndNothingElse() {
    assertEquals(1500, parse("1.5D+03"));
    assertEquals(-1.5e-103, parse("-.15-102"));
    assertEquals(2, parse("+2."));
    for (String text :
        "- . e5 1e 1e+ 1.2.3 1,5 1-2 1.0-2.0 0x10 1f NaN Infinity 1e99999".split(" ")) {
      assertEquals(Double.NaN, parse(text), text);
    }
  }

  private static double parse(String text) {
    return Numerals.parse(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
  }
}
