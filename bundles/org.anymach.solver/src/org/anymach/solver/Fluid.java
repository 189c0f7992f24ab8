package org.anymach.solver;

/**
 * A barotropic, Newtonian fluid.
 *
 * @param viscosity the dynamic viscosity μ
 * @param secondViscosity λ, at least −μ
 */
public record Fluid(PressureLaw law, double viscosity, double secondViscosity) {}
