/** Surfaces and lines taken from meshes and fields: skins, slices, contours, streamlines. */
@NonNullByDefault
package org.anymach.render.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
