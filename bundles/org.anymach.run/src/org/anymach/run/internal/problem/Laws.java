package org.anymach.run.internal.problem;

import java.nio.file.Path;
import org.anymach.core.InputException;
import org.anymach.formula.Formula;
import org.anymach.model.Given;
import org.anymach.model.Setup;
import org.anymach.solver.PowerLaw;
import org.anymach.solver.PressureLaw;

/** Makes the pressure law of a fluid. */
public final class Laws {
  private Laws() {}

  public static PressureLaw of(Setup.Fluid fluid) throws InputException {
    double density = fluid.density().value();
    return switch (fluid.law()) {
      case Setup.PowerLaw(Given<Double> soundSpeed, double gamma) ->
          new PowerLaw(density, soundSpeed.value(), gamma);
      case Setup.FormulaLaw(Given<Formula> pressure) -> throw unsupported(pressure);
      case Setup.TableLaw(Given<Path> file) -> throw unsupported(file);
    };
  }

  private static InputException unsupported(Given<?> law) {
    return new InputException(
        law.error(law.key() + " is not supported", "Give sound_speed and gamma instead."));
  }
}
