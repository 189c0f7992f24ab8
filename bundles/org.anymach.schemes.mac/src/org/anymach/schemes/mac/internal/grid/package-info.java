/** Staggered arrays on a box, stored as rows, and the loops over them. */
@NonNullByDefault
package org.anymach.schemes.mac.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
