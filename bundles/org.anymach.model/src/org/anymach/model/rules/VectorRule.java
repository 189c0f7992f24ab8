package org.anymach.model.rules;

import java.util.Optional;
import org.anymach.model.keys.Slot;

/** All vectors have two components, or all have three. */
final class VectorRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    Optional<Slot> leader = values.leadingVector();
    for (Slot slot : values.slots()) {
      if (!Values.isVector(slot)) {
        continue;
      }
      int size = slot.texts().size();
      String has = slot.label() + " has " + size + (size == 1 ? " component" : " components");
      if (!Values.isSpatial(slot)) {
        report.error(slot, has, "Give two in 2D or three in 3D, and write decimals with a point.");
      } else if (size != leader.orElseThrow().texts().size()) {
        report.error(
            slot,
            has + ", but " + leader.get().label() + " has " + leader.get().texts().size(),
            "Give each vector one component for each axis of the mesh.");
      }
    }
  }
}
