/** The topology and geometry of meshes. */
@NonNullByDefault
package org.anymach.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
