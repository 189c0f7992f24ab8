package org.anymach.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final int COUNT = 700;

  private final Random random = new Random(2);
  private final double[][] points = {coordinates(), coordinates()};

  private double[] coordinates() {
    return random.doubles(COUNT, -2, 2).toArray();
  }

  private String randomFormula(int depth) {
    if (depth == 0) {
      return List.of("x", "y", "z", "t", "2", "0.5").get(random.nextInt(6));
    }
    List<String> forms =
        List.of(
            "(%s + %s)",
            "(%s - %s)",
            "%s * %s",
            "%s / %s",
            "min(%s, %s)",
            "max(%s, %s)",
            "if(%s < %s, %s, y)",
            "(%s > %s)",
            "-abs(%s)^3",
            "sqrt(%s)",
            "sin(%s)",
            "(%s >= %s)");
    return forms
        .get(random.nextInt(forms.size()))
        .formatted(
            randomFormula(depth - 1), randomFormula(random.nextInt(depth)), randomFormula(0));
  }

  @Test
  void blocksGiveTheSameBitsAsSinglePointsAndStayInTheirRange() throws FormulaException {
    for (int round = 0; round < 200; round++) {
      Parameters shared = Parameters.of(Map.of("a", randomFormula(3)));
      List<Formula> formulas = new ArrayList<>();
      for (String text : List.of("a * " + randomFormula(4), "a", randomFormula(1))) {
        formulas.add(shared.compile(text));
      }
      double[][] results = new double[formulas.size()][COUNT];
      Evaluator evaluator = new Evaluator(formulas);
      evaluator.evaluate(points, 9, 3, 20, results);
      evaluator.evaluate(points, 0.3, 3, COUNT - 5, results);
      for (int f = 0; f < results.length; f++) {
        for (int i = 0; i < COUNT; i++) {
          boolean inside = i >= 3 && i < COUNT - 5;
          double expected = inside ? formulas.get(f).at(points[0][i], points[1][i], 0, 0.3) : 0;
          assertEquals(expected, results[f][i]);
        }
      }
    }
  }

  @Test
  void evaluatesAtDensities() throws FormulaException {
    double[][] results = new double[1][3];
    new Evaluator(List.of(Parameters.NONE.compile("2 * rho^3")))
        .evaluateAtDensities(new double[] {1, 2, 3}, 0, 3, results);
    assertArrayEquals(new double[] {2, 16, 54}, results[0]);
  }

  @Test
  void equalSubexpressionsAreComputedOnce() throws FormulaException {
    Node first = Parameters.NONE.compile("sin(x - t) * sin(x - t)").root();
    Node second = Parameters.NONE.compile("sin(x - t)^2 + 1").root();
    assertEquals(4, new Program(List.of(first, second)).steps.length);
  }

  @Test
  void allocatesNothing() throws FormulaException {
    Evaluator evaluator = new Evaluator(List.of(Parameters.NONE.compile("sin(t) * x^2 + exp(y)")));
    double[] values = new double[COUNT];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    evaluator.evaluate(points[0], points[1], points[1], 0, COUNT, values);
    long before = threads.getCurrentThreadAllocatedBytes();
    int calls = 1000;
    for (int call = 0; call < calls; call++) {
      evaluator.evaluate(points[0], points[1], points[1], call, COUNT, values);
    }
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 8L * calls);
  }
}
