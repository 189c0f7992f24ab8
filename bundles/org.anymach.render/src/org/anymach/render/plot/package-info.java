/** Scenes of meshes and fields, from the options that a user chooses. */
@NonNullByDefault
package org.anymach.render.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
