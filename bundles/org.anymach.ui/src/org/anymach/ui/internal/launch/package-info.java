/** The launch configuration type, the solver's process and what watches it. */
@NonNullByDefault
package org.anymach.ui.internal.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
