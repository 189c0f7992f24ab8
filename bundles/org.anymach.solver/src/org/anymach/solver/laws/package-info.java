/** Pressure laws that users give as a formula or as a table. */
@NonNullByDefault
package org.anymach.solver.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
