/** Reads and writes mesh files. */
@NonNullByDefault
package org.anymach.mesh.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
