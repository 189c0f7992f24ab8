/** Parses formulas, and evaluates them over whole arrays of points. */
@NonNullByDefault
package org.anymach.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
