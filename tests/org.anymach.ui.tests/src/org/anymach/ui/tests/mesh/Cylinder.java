package org.anymach.ui.tests.mesh;

import java.nio.file.Path;
import org.anymach.ui.tests.driver.WorkbenchFixture;

/** The files of the cylinder example in the checkout. */
final class Cylinder {
  private Cylinder() {}

  static Path mesh() {
    return WorkbenchFixture.checkout("examples/cylinder.msh");
  }
}
