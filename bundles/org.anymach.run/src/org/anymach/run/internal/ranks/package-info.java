/** What a run on several ranks adds: pieces of the mesh, agreement, and gathering on rank 0. */
@NonNullByDefault
package org.anymach.run.internal.ranks;

import org.eclipse.jdt.annotation.NonNullByDefault;
