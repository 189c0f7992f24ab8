/** The mesh editor, and the pictures of meshes that the wizards show. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
