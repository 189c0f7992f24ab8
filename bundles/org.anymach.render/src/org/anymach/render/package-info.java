/** Scenes of surfaces and lines, drawn to pixels with no display. */
@NonNullByDefault
package org.anymach.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
