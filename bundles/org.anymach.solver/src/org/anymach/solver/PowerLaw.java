package org.anymach.solver;

/**
 * The law q = (ρ₀c²/γ)((ρ/ρ₀)^γ − 1): isentropic and isothermal gases, Tait's liquids and shallow
 * water. An infinite sound speed makes it the incompressible fluid.
 */
public final class PowerLaw implements PressureLaw {
  /** Below this relative change of pressure, the short series here are exact to round-off. */
  private static final double SMALL = 1e-3;

  private final double density;
  private final double gamma;
  private final double modulus;
  private final double softness;
  private final double[] excessSeries = new double[5];
  private final double[] energySeries = new double[5];

  public PowerLaw(double referenceDensity, double soundSpeed, double gamma) {
    this.density = referenceDensity;
    this.gamma = gamma;
    modulus = referenceDensity * soundSpeed * soundSpeed;
    softness = gamma / modulus;
    excessSeries[0] = 1 / gamma;
    energySeries[0] = 0.5;
    for (int k = 1; k < excessSeries.length; k++) {
      excessSeries[k] = excessSeries[k - 1] * (1 / gamma - k) / (k + 1);
      energySeries[k] = energySeries[k - 1] * (gamma - k - 1) / (k + 2);
    }
  }

  public static PowerLaw incompressible(double density) {
    return new PowerLaw(density, Double.POSITIVE_INFINITY, 1);
  }

  @Override
  public double referenceDensity() {
    return density;
  }

  @Override
  public double excess(double pressure) {
    double change = softness * pressure;
    if (Math.abs(change) < SMALL) {
      return density * change * sum(excessSeries, change);
    }
    return density * Math.expm1(Math.log1p(change) / gamma);
  }

  @Override
  public double pressure(double excess) {
    double strain = excess / density;
    if (Math.abs(gamma * strain) < SMALL) {
      return strain == 0
          ? 0
          : modulus * strain * (1 + (gamma - 1) * strain * sum(energySeries, strain));
    }
    return Math.expm1(gamma * Math.log1p(strain)) / softness;
  }

  @Override
  public double compressibility(double pressure, double excess) {
    return (density + excess) / (modulus + gamma * pressure);
  }

  @Override
  public double elasticEnergy(double pressure, double excess) {
    double strain = excess / density;
    if (strain == 0) {
      return 0;
    }
    if (Math.abs(gamma * strain) < SMALL) {
      return modulus * strain * strain * sum(energySeries, strain);
    }
    if (gamma > 1.1) {
      return (pressure - modulus * strain) / (gamma - 1);
    }
    double logarithm = Math.log1p(strain);
    double enthalpy = gamma == 1 ? logarithm : Math.expm1((gamma - 1) * logarithm) / (gamma - 1);
    return modulus * (1 + strain) * enthalpy - pressure;
  }

  @Override
  public double leastPressure() {
    return -1 / softness;
  }

  private static double sum(double[] series, double x) {
    return series[0] + x * (series[1] + x * (series[2] + x * (series[3] + x * series[4])));
  }
}
