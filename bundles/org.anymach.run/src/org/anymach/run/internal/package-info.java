/** The stages of a run: a plan, a simulation, and the session that keeps its results. */
@NonNullByDefault
package org.anymach.run.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
