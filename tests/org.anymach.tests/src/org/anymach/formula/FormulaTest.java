package org.anymach.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static Formula compile(String text) throws FormulaException {
    return Parameters.NONE.compile(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1 + 2 * 3;              7
      8 / 4 / 2 - 1 - 1;      -1
      -x^2;                   -9
      2^3^2;                  512
      2^-1;                   0.5
      x^-2;                   0.1111111111111111
      x^7 + y^0.5 + z^0;      2190
      1.5d-3 + .5 + 1.;       1.5015
      min(x, y, 2) + max(x, y); 6
      x < y && y <= 4 || 0;   1
      !(x == 3) + (x != y) + (x >= 4) + (t > z); 2
      if(x > 5, sqrt(-x), t); 6
      mod(-x, y);             1
      round(2.5) - round(-0.5) + round(0.4); 4
      hypot(x, y);            5
      atan2(1, 1) * 4 - pi;   0
      expm1(1e-20) * 1e20;    1
      log1p(1e-20) * 1e20;    1
      log2(8) + log10(100) + ln(exp(1)); 6
      erf(1);                 0.8427007929497149
      3 − 1 – 1;              1
          1 / inf;                0
      """)
  void followsTheRulesOfArithmetic(String text, double expected) throws FormulaException {
    assertEquals(expected, compile(text).at(3, 4, 5, 6), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      '';        0; empty
      1 +;       3; value is missing
      (1 + 2;    6; ")" is missing
      1 + 2);    5; never opened
      1,5;       1; 1.5
      2 x;       2; operator is missing
      x ** 2;    2; ^
      x = 1;     2; ==
      0 < x < 1; 8; &&
      sine(x);   0; "sin"
      sin(1, 2); 0; takes 1 argument
      min(1);    0; 2 arguments or more
      2 * Pi;    4; "pi"
      1e999;     0; too large
      1 $ 2;     2; not understood
      """)
  void locatesAndExplainsErrors(String text, int offset, String hint) {
    FormulaException error = assertThrows(FormulaException.class, () -> compile(text));
    assertEquals(offset, error.offset());
    String told = error.getMessage() + error.cure();
    assertTrue(told.contains(hint), told);
  }

  @Test
  void refusesWhatIsPastTheLimitsAndTakesWhatIsWithin() throws FormulaException {
    int deepest = Formula.MAX_NESTING;
    assertEquals(1, compile("(".repeat(deepest) + 1 + ")".repeat(deepest)).value());
    assertEquals(9001, compile("x" + "+x".repeat(9000)).at(1, 0, 0, 0));
    for (String start : List.of("(", "-", "2^", "sin(")) {
      var error = assertThrows(FormulaException.class, () -> compile(start.repeat(4000) + 1));
      assertTrue(error.getMessage().contains("nested"));
    }
    assertThrows(FormulaException.class, () -> compile("1" + "+1".repeat(Formula.MAX_LENGTH)));
  }

  @Test
  void knowsItsVariablesAfterFolding() throws FormulaException {
    Formula formula = compile("x + 0 * sin(t) + if(1 < 2, y, z)");
    List<Variable> used = Stream.of(Variable.values()).filter(formula::uses).toList();
    assertEquals(List.of(Variable.X, Variable.Y), used);
    assertEquals(0, compile("-0 * 2 * log(x) / y").value());
    assertTrue(Double.isNaN(compile("0 / 0").value()));
  }

  @Test
  void differentiatesEveryFunction() throws FormulaException {
    for (Map.Entry<String, Operation> function : Operation.FUNCTIONS.entrySet()) {
      String first = function.getKey().equals("acosh") ? "1 + rho^2" : "rho^3 / (1 - rho)";
      List<String> arguments = List.of(first, "-rho * rho + 2", "rho");
      String list = String.join(",", arguments.subList(0, function.getValue().arity()));
      Formula formula = compile(function.getKey() + "(" + list + ")");
      double difference = (formula.atDensity(0.4 + 1e-6) - formula.atDensity(0.4 - 1e-6)) / 2e-6;
      double slope = formula.derivative(Variable.RHO).atDensity(0.4);
      assertEquals(difference, slope, 1e-8, function.getKey());
    }
  }

  @Test
  void mutatedFormulasGiveAValueOrALocatedError() {
    Random random = new Random(1);
    String alphabet = "()+-*/^,.<>=!&| 019edxt_é\n\0";
    int accepted = 0;
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 20_000); round++) {
      StringBuilder text = new StringBuilder("if(x < 1 && t >= 2, -3.5e-2 * y^2, min(z, 1) / 4)");
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        char added = alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(at, at + random.nextInt(3), random.nextBoolean() ? "" : "" + added);
      }
      try {
        compile(text.toString()).derivative(Variable.Y).at(0, 1, 2, 3);
        accepted++;
      } catch (FormulaException error) {
        assertTrue(error.offset() >= 0 && error.offset() <= text.length(), text::toString);
      }
    }
    assertTrue(accepted > 0);
  }
}
