package org.anymach.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.anymach.model.keys.Slot;

/** A case that uses most keys, and ways to vary it. */
final class Cases {
  static final String CHANNEL =
      """
      # A channel with a note on top.
      format = 1
      title = 'Écoulement'   # literal quotes

      [parameters]
      # the peak
      peak   = 1.50
      inflow = "4 * peak * y * (1 - y)"

      [mesh.box]
      to = [ 4.0, 1 ]   # metres
      cells = [
        40,  # along
        10,
      ]

      [fluid]
      sound_speed = "peak / 1e-3"
      viscosity = 1e-3

      # the left end
      [boundary.xmin]   # fed by a pump
      type = "velocity"
      velocity = ["inflow", 0]

      [boundary.xmax]
      type = "pressure"

      [boundary."*"]
      type = "wall"

      [time]
      end = 10
      step = 0.01

      [[probe]]
      name = "front"   # near the inlet
      at = [0.5, 0.5]

      [[probe]]
      name = "back"    # near the outlet
      at = [3.5, 0.5]

      [[line]]
      name = "across"
      from = [2, 0]
      to = [2, 1]

      [[force]]
      name = "floor"
      on = ["ymin"]
      """;

  private Cases() {}

  static CaseResource of(String text) {
    return new CaseResource(Path.of("channel.flow.toml"), text);
  }

  /** The channel with a replacement, in which | stands for a line end. */
  static String with(String old, String replacement) {
    assertTrue(CHANNEL.contains(old.replace('|', '\n')), old);
    return CHANNEL.replace(old.replace('|', '\n'), replacement.replace('|', '\n'));
  }

  /** Every given value of a model by its key. */
  static Map<String, List<String>> contents(CaseResource resource) {
    return Slot.under(resource.model()).stream()
        .filter(Slot::isGiven)
        .collect(Collectors.toMap(slot -> slot.key().toString(), Slot::texts));
  }
}
