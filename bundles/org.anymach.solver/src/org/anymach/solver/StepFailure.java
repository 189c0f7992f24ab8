package org.anymach.solver;

/** A step could not be taken. The message gives the likely cause. */
public final class StepFailure extends Exception {
  private final String cure;
  private final double[] position;

  public StepFailure(String cause, String cure, double[] position) {
    super(cause);
    this.cure = cure;
    this.position = position.clone();
  }

  public String cure() {
    return cure;
  }

  /** Where the trouble is worst, in three coordinates. */
  public double[] position() {
    return position.clone();
  }
}
