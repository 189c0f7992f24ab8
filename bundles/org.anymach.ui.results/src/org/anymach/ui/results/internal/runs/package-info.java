/** The list of runs, with their settings and outcomes. */
@NonNullByDefault
package org.anymach.ui.results.internal.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
