/** The rasteriser, and the axes, legends and lettering around its picture. */
@NonNullByDefault
package org.anymach.render.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
