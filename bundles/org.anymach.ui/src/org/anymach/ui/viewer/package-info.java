/** The canvas that shows meshes and fields. */
@NonNullByDefault
package org.anymach.ui.viewer;

import org.eclipse.jdt.annotation.NonNullByDefault;
