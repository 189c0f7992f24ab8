/** Sparse matrices, Krylov methods, multigrid, the thread team and the seam between ranks. */
@NonNullByDefault
package org.anymach.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
