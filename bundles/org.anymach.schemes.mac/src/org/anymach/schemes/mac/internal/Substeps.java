package org.anymach.schemes.mac.internal;

import org.eclipse.jdt.annotation.Nullable;

/** Takes one substep at a time. */
final class Substeps {
  private final Flow flow;
  private final Sources sources;
  private final Survey survey;
  private final Loads loads;
  private final Waves waves;
  private final Momentum momentum;
  private final Correction correction;
  private @Nullable Diffusion diffusion;
  private boolean pressureAdopted;

  Substeps(Flow flow, Sources sources, Survey survey, Loads loads, double tolerance) {
    this.flow = flow;
    this.sources = sources;
    this.survey = survey;
    this.loads = loads;
    waves = new Waves(flow);
    momentum = new Momentum(flow, waves, sources);
    correction = new Correction(flow, tolerance);
  }

  /** Takes note that the flow has been replaced. */
  void forget() {
    pressureAdopted = false;
  }

  /** Advances the flow and its survey, and returns whether they are still sound. */
  boolean take(Stage[] stages, Treatment treatment, double time, double length, Budget budget) {
    for (Stage stage : stages) {
      double end = time + stage.end() * length;
      flow.sides.lookAhead(end);
      if (stage.quadrature() > 0) {
        budget.boundaryWork += stage.quadrature() * length * loads.power();
      }
      if (treatment == Treatment.EXPLICIT) {
        waves.prepare();
        momentum.advance(stage, treatment, length, budget);
        waves.advance(stage, length);
        pressureAdopted = false;
      } else {
        momentum.advance(stage, treatment, length, budget);
        if (!correct(stage, treatment, length, budget)) {
          return false;
        }
      }
      flow.sides.arrive();
      sources.moveTo(end);
      flow.shareCells();
      if (flow.compressible) {
        flow.findVelocities();
      }
      flow.ghosts.update(flow.velocity);
    }
    budget.substeps++;
    survey.take();
    return survey.isSound();
  }

  private boolean correct(Stage stage, Treatment treatment, double length, Budget budget) {
    if (!pressureAdopted) {
      correction.adoptPressure();
      pressureAdopted = true;
    }
    double diffusivity = 0;
    if (treatment == Treatment.IMPLICIT_SOUND_AND_VISCOSITY) {
      diffusivity = flow.viscosity / survey.leastDensity();
      diffusion().apply(stage.implicit() * length, diffusivity, budget);
    }
    return correction.apply(stage, length, diffusivity, survey, budget);
  }

  /** Most runs never need it, and its transforms take time to set up. */
  private Diffusion diffusion() {
    Diffusion ready = diffusion;
    if (ready == null) {
      ready = new Diffusion(flow);
      diffusion = ready;
    }
    return ready;
  }
}
