/**
 * What the author of a scheme sees: the problem, the state, pressure laws and boundary conditions.
 */
@NonNullByDefault
package org.anymach.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
