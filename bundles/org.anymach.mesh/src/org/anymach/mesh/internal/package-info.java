/** How meshes are stored, connected and checked. */
@NonNullByDefault
package org.anymach.mesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
