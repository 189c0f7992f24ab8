package org.anymach.model.rules;

import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Of two ways to say one thing, only one is used. */
final class AlternativesRule implements Rule {

  @Override
  public void check(Values values, Report report) {
    for (Slot slot : values.slots()) {
      for (EStructuralFeature feature : Schema.alternatives(slot.feature())) {
        Slot rival = new Slot(slot.owner(), feature);
        boolean later = feature.getFeatureID() > slot.feature().getFeatureID();
        if (later && slot.isGiven() && rival.isGiven()) {
          report.error(
              slot,
              slot.label() + " and " + rival.label() + " cannot both be given",
              "Remove one of them.");
        }
      }
    }
  }
}
