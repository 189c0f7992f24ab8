package org.anymach.cli.internal.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.anymach.core.InputException;

/** With peak speed, radius and viscosity 1, the pressure falls by 4 in a unit of length. */
final class Poiseuille {
  private static final double GRADIENT = 4;
  private static final double FORCE = GRADIENT * Pipe.LENGTH * Math.PI;

  private Poiseuille() {}

  static void compare(Bench bench) throws InputException, IOException {
    int rings = bench.isFull() ? 14 : 6;
    double share = bench.isFull() ? 0.01 : 0.04;
    Path coarseMesh = bench.store(Pipe.of(rings / 2), "coarse.msh");
    bench.store(Pipe.of(rings), "pipe.msh");
    bench.each(
        List.of(Schemes.PRESSURE_CORRECTION, Schemes.SECOND_ORDER),
        scheme -> {
          Experiment pipe = bench.experiment("poiseuille").scheme(scheme);
          Trial coarse = bench.run(pipe.mesh(coarseMesh));
          Trial fine = bench.run(pipe);
          String label = scheme + ", " + fine.summary().cells() + " cells: ";
          bench.expect(Comparison.near(label + "pressure drop", drop(fine), GRADIENT, share));
          bench.expect(
              Comparison.above(
                  label + "its order", order(drop(coarse), drop(fine), GRADIENT), 0.9));
          bench.expect(Comparison.near(label + "wall force", fine.last("wall.x"), FORCE, share));
          bench.expect(
              Comparison.above(
                  label + "its order",
                  order(coarse.last("wall.x"), fine.last("wall.x"), FORCE),
                  0.9));
        });
  }

  private static double drop(Trial trial) throws InputException {
    return trial.last("upstream.pressure") - trial.last("downstream.pressure");
  }

  private static double order(double coarse, double fine, double exact) {
    return Math.log(Math.abs((coarse - exact) / (fine - exact))) / Math.log(2);
  }
}
