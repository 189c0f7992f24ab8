/** The Results perspective, and the runs that its views show together. */
@NonNullByDefault
package org.anymach.ui.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
