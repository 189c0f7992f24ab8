package org.anymach.model.rules;

import static org.anymach.model.flow.FlowPackage.Literals.FLUID__SECOND_VISCOSITY;
import static org.anymach.model.flow.FlowPackage.Literals.FLUID__VISCOSITY;

import org.anymach.core.Numbers;
import org.anymach.model.keys.Slot;

/** Viscosity takes energy away: mu + lambda is not negative. */
final class ViscosityRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    Slot second = new Slot(values.model().getFluid(), FLUID__SECOND_VISCOSITY);
    double viscosity = values.number(new Slot(second.owner(), FLUID__VISCOSITY));
    if (viscosity >= 0 && viscosity + values.number(second) < 0) {
      report.error(
          second,
          "fluid.viscosity + fluid.second_viscosity is negative",
          "Raise second_viscosity to " + Numbers.brief(-viscosity) + " or more, or leave it out.");
    }
  }
}
