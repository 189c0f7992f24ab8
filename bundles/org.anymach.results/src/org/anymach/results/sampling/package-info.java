/** Values of cell fields at any point, to second order. */
@NonNullByDefault
package org.anymach.results.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
