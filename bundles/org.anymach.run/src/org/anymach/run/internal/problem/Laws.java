package org.anymach.run.internal.problem;

import java.nio.file.Path;
import org.anymach.core.InputException;
import org.anymach.formula.Formula;
import org.anymach.formula.Variable;
import org.anymach.model.Given;
import org.anymach.model.Setup;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;
import org.anymach.solver.laws.FormulaLaw;
import org.anymach.solver.laws.TableLaw;

/** Makes the pressure law of a fluid. */
public final class Laws {
  private Laws() {}

  public static PressureLaw of(Setup.Fluid fluid) throws InputException {
    double density = fluid.density().value();
    return switch (fluid.law()) {
      case Setup.PowerLaw(Given<Double> soundSpeed, double gamma) ->
          new PowerLaw(density, soundSpeed.value(), gamma);
      case Setup.FormulaLaw(Given<Formula> pressure) ->
          FormulaLaw.fit(
              pressure.value()::atDensity,
              pressure.value().derivative(Variable.RHO)::atDensity,
              density,
              pressure.location());
      case Setup.TableLaw(Given<Path> file) ->
          TableLaw.read(file.value(), density, fluid.density().location());
    };
  }
}
