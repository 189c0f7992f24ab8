package org.anymach.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.125,0.125",
    "1500,1500",
    "2.5e-7,2.5e-7",
    "-123456789,-1.235e8",
    "Infinity,inf"
  })
  void numbersAreBrief(double value, String text) {
    assertEquals(text, Numbers.brief(value));
  }

  @Test
  void suggestsOnlyNearNames() {
    var keys = List.of("viscosity", "velocity", "end");
    assertEquals(Optional.of("viscosity"), Spelling.closest("Viscocity", keys));
    assertEquals(Optional.of("end"), Spelling.closest("edn", keys));
    assertEquals(Optional.empty(), Spelling.closest("turbulence", keys));
  }
}
