package org.anymach.run.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anymach.core.Finding;
import org.anymach.formula.Formula;
import org.anymach.mesh.Mesh;
import org.anymach.model.Given;
import org.anymach.model.Setup;
import org.anymach.solver.Condition;
import org.anymach.solver.Field;
import org.anymach.solver.Level;
import org.anymach.solver.Patch;
import org.anymach.solver.PressureLaw;

/** Makes the patches of a problem, and finds what in their conditions would have no effect. */
final class Conditions {
  private final Setup setup;
  private final Mesh mesh;
  private final PressureLaw law;
  private final Fields fields;
  private final List<Finding> findings;
  private double speed;

  Conditions(Setup setup, Mesh mesh, PressureLaw law, Fields fields, List<Finding> findings) {
    this.setup = setup;
    this.mesh = mesh;
    this.law = law;
    this.fields = fields;
    this.findings = findings;
  }

  /** The greatest speed that the patches so far impose at any time. */
  double speed() {
    return speed;
  }

  Patch patch(BoundaryNames.Claim claim) {
    Patch patch = new Patch(claim.name(), claim.faces(), condition(claim));
    BoundaryFlow.imposedBy(patch.condition()).ifPresent(velocity -> examine(claim, velocity));
    return patch;
  }

  private Condition condition(BoundaryNames.Claim claim) {
    Setup.Boundary given = claim.condition();
    Sample sample = Sample.ofFaces(mesh, claim.faces());
    Fields.Use use = Fields.Use.THROUGHOUT;
    return switch (given.type()) {
      case WALL -> new Condition.Wall(fields.vector(given.velocity(), sample, use));
      case SLIP -> new Condition.Slip();
      case PRESSURE ->
          new Condition.Pressure(fields.pressure(given.pressure().orElseThrow(), sample, use));
      case VELOCITY -> {
        if (law.isIncompressible()) {
          given.pressure().ifPresent(this::warnOfInflowPressure);
        }
        yield new Condition.Velocity(
            fields.vector(given.velocity(), sample, use),
            fields.level(given.pressure(), given.density(), sample, use).orElse(Level.REFERENCE));
      }
      case PERIODIC -> throw new IllegalStateException("periodic sides are joined by now");
    };
  }

  /** Not an error, so that one case can serve every Mach number down to 0. */
  private void warnOfInflowPressure(Given<Formula> pressure) {
    if (!pressure.value().isConstant() || pressure.value().value() != 0) {
      findings.add(
          Finding.warning(
              pressure.location(),
              pressure.key() + " has no effect: it only sets the density of what flows in",
              "Remove it, or impose it with a boundary of type \"pressure\"."));
    }
  }

  private void examine(BoundaryNames.Claim claim, List<Field> velocity) {
    double across = 0;
    double motion = 0;
    for (double time : Fields.times(velocity, setup.time().end().value())) {
      Optional<BoundaryFlow> flow = BoundaryFlow.of(mesh, claim.faces(), velocity, time);
      if (flow.isPresent()) {
        speed = Math.max(speed, flow.get().speed());
        across += Arrays.stream(flow.get().outflow()).map(Math::abs).sum();
        motion += Arrays.stream(flow.get().motion()).sum();
      }
    }
    // A formula that vanishes on this wall leaves round-off, which points anywhere.
    if (claim.condition().type() == Setup.Condition.WALL && motion > 0) {
      examineWall(claim, across / motion);
    }
  }

  private void examineWall(BoundaryNames.Claim claim, double shareAcross) {
    Given<List<Formula>> velocity = claim.condition().velocity().orElseThrow();
    if (shareAcross > 0.1) {
      boolean wholly =
          shareAcross > 0.99 && velocity.value().stream().allMatch(Formula::isConstant);
      findings.add(
          new Finding(
              wholly ? Finding.Severity.ERROR : Finding.Severity.WARNING,
              velocity.location(),
              velocity.key()
                  + " points through the wall \""
                  + claim.name()
                  + "\", which lets nothing pass",
              "Give a velocity along the wall, or use type = \"velocity\" to let the fluid through."));
    } else if (setup.fluid().viscosity().value() == 0) {
      findings.add(
          Finding.warning(
              velocity.location(),
              velocity.key() + " cannot drag a fluid that has no viscosity",
              "Set fluid.viscosity."));
    }
  }
}
