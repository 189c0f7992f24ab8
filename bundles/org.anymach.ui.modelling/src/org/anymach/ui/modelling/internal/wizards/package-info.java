/** The wizards that make projects and cases, and import meshes. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
