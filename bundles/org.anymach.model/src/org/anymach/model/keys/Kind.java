package org.anymach.model.keys;

import java.util.Locale;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a value of a case means. Each is a data type of the Ecore model. */
public enum Kind {
  NUMBER,
  FIELD,
  LAW,
  WORD,
  FILE,
  FLAG;

  public static Kind of(EStructuralFeature attribute) {
    return valueOf(attribute.getEType().getName().toUpperCase(Locale.ROOT));
  }

  public boolean isFormula() {
    return this == NUMBER || this == FIELD || this == LAW;
  }
}
