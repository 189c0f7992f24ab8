/** From a case and a mesh to the problem that a scheme solves, with all that can be wrong there. */
@NonNullByDefault
package org.anymach.run.internal.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
