package org.anymach.schemes.mac.internal;

/** The energies and the counts that add up over a step. */
final class Budget {
  double dissipation;
  double sourceWork;
  double boundaryWork;
  int substeps;
  int pressureSolves;
  int velocitySolves;

  void clear() {
    dissipation = 0;
    sourceWork = 0;
    boundaryWork = 0;
    substeps = 0;
    pressureSolves = 0;
    velocitySolves = 0;
  }
}
