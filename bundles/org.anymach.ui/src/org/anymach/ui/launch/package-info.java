/** Starts, stops and resumes the solver, which runs in a JVM of its own. */
@NonNullByDefault
package org.anymach.ui.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
