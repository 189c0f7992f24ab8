/** The choice of time steps, and the loop that takes them. */
@NonNullByDefault
package org.anymach.run.internal.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
