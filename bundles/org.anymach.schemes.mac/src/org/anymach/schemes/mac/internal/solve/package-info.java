/** A direct solver of Helmholtz equations on a box, by transforms and tridiagonal elimination. */
@NonNullByDefault
package org.anymach.schemes.mac.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
