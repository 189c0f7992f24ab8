package org.anymach.solver.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.formula.Formula;
import org.anymach.formula.Parameters;
import org.anymach.formula.Variable;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralLawsTest {
  private static final Location HERE = new Location(Path.of("case.flow.toml"), 7);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.4, 2, 7.15})
  void formulaAndTableAgreeWithThePowerLawDownToTinyPressures(double gamma) throws Exception {
    PressureLaw power = new PowerLaw(998, 1480, gamma);
    PressureLaw formula =
        fit("1e5 + 998 * 1480^2 / G * ((rho/998)^G - 1)".replace("G", "" + gamma), 998);
    StringBuilder rows = new StringBuilder("density,pressure\n");
    for (double density = 300.3; density < 3000; density *= 1.002) {
      rows.append(density).append(',').append(1e5 + power.pressure(density - 998)).append('\n');
    }
    for (PressureLaw law : List.of(formula, table(rows.toString(), 998))) {
      for (double size = 0.6; size > 1e-22; size /= 3) {
        for (double excess : new double[] {998 * size, -998 * size}) {
          double pressure = power.pressure(excess);
          assertEquals(1, law.pressure(excess) / pressure, 1e-8);
          assertEquals(1, law.excess(law.pressure(excess)) / excess, 1e-13);
          assertEquals(
              1,
              law.compressibility(pressure, excess) / power.compressibility(pressure, excess),
              1e-6);
          assertEquals(
              1, law.elasticEnergy(pressure, excess) / power.elasticEnergy(pressure, excess), 1e-8);
        }
      }
    }
  }

  @Test
  void roughTablesGiveIncreasingLawsThroughTheirRowsWithMatchingEnergy() throws Exception {
    Random random = new Random(5);
    for (int trial = 0; trial < 30; trial++) {
      double[] density = new double[2 + random.nextInt(8)];
      double[] pressure = new double[density.length];
      StringBuilder rows = new StringBuilder("rho,p\n0,0\n");
      for (int i = 1; i < density.length; i++) {
        density[i] = density[i - 1] + Math.pow(10, random.nextDouble(-1, 1));
        pressure[i] = pressure[i - 1] + Math.pow(10, random.nextDouble(-2, 2));
        rows.append(density[i]).append(',').append(pressure[i]).append('\n');
      }
      double top = density[density.length - 1];
      double reference = top * random.nextDouble(0.1, 0.9);
      PressureLaw law = table(rows.toString(), reference);
      for (int i = 1; i < density.length; i++) {
        assertEquals(
            pressure[i] - pressure[density.length - 1],
            law.pressure(density[i] - reference) - law.greatestPressure(),
            1e-10);
      }
      double last = law.leastPressure();
      for (int i = 1; i < 500; i++) {
        double excess = top * i / 500 - reference;
        double q = law.pressure(excess);
        assertTrue(q > last && law.compressibility(q, excess) > 0);
        assertEquals(excess, law.excess(q), 1e-9 * top);
        double step = 1e-6 * top;
        double change = law.elasticEnergy(q, excess + step) - law.elasticEnergy(q, excess - step);
        assertEquals(
            law.enthalpy(q, excess), change / (2 * step), 1e-4 * (1 + Math.abs(change / step)));
        last = q;
      }
    }
  }

  @Test
  void referenceOneDigitFromARowLosesNothing() throws Exception {
    PressureLaw law = table("0.5 1\n1 2\n2 4\n", Math.nextUp(1.0));
    assertEquals(-1e-18, law.excess(-2e-18), 1e-30);
    assertEquals(-1e-14, law.excess(-2e-14), 1e-26);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-rho; 1",
        "5 + 0*rho; 1",
        "rho * (4 - rho); 2",
        "(rho - 0.25)^2; 0.25",
        "min(rho, 3); 3",
        "if(rho < 1.5, rho, rho - 1); 1.5"
      })
  void formulaThatDoesNotIncreaseIsRefusedWithTheDensity(String text, String density) {
    Finding finding = assertThrows(InputException.class, () -> fit(text, 1)).findings().getFirst();
    assertEquals("the pressure law does not increase at density " + density, finding.cause());
    assertEquals(HERE, finding.location());
  }

  @Test
  void formulaEndsAtAPoleOrWhereItFallsFarAway() throws Exception {
    PressureLaw covolume = fit("rho / (1 - rho / 3)", 1);
    assertEquals(2.9 / (1 - 2.9 / 3) - 1.5, covolume.pressure(1.9), 1e-6);
    assertTrue(Double.isNaN(covolume.pressure(2.1)));
    assertEquals(400 - 39, fit("rho * (40 - rho)", 1).greatestPressure(), 0.1);
    assertEquals(-1, fit("rho^30", 1).leastPressure(), 1e-9);
    assertThrows(InputException.class, () -> fit("log(rho - 2)", 1));
  }

  @Test
  void kinkAtTheReferenceIsKept() throws Exception {
    PressureLaw law = fit("if(rho < 1, rho - 1, 100 * (rho - 1))", 1);
    assertEquals(-1e-9, law.pressure(-1e-9), 1e-20);
    assertEquals(1e-7, law.pressure(1e-9), 1e-18);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 10\n3 30\n",
        "Druck;Dichte\r\n30,0;3,0\r\n10,0;1,0\r\n",
        "T,p [Pa],rho [kg/m3]\n20,10,1\n20,10,1\n20,30,3\n"
      })
  void columnsAreFoundByNameAndRowsMayComeInAnyOrder(String text) throws Exception {
    assertEquals(5, table(text, 2).pressure(0.5), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rho,p|1,1|2,3|3,2; 4; does not increase at density 3",
        "rho,p|1,1|3,3|3,4; 4; two pressures at density 3",
        "rho,p|1,1|2,|3,4; 3; lacks",
        "rho,p|-1,1|3,4; 2; negative",
        "rho,p|1,1; 0; two rows",
        "a,b,c|1,1,1|3,3,3; 0; a, b, c",
        "rho,p|990,1|1010,2; 7; from 990 to 1010"
      })
  void badTablesAreRefusedAtTheirLine(String text, int line, String cause) {
    Finding finding =
        assertThrows(InputException.class, () -> table(text.replace('|', '\n'), 2))
            .findings()
            .getFirst();
    assertTrue(finding.cause().contains(cause), finding.cause());
    assertEquals(line, finding.location().line());
  }

  private static PressureLaw fit(String text, double reference) throws Exception {
    Formula formula = Parameters.NONE.compile(text);
    return FormulaLaw.fit(
        formula::atDensity, formula.derivative(Variable.RHO)::atDensity, reference, HERE);
  }

  private PressureLaw table(String text, double reference) throws IOException, InputException {
    return TableLaw.read(Files.writeString(folder.resolve("law.csv"), text), reference, HERE);
  }
}
