/** Tests of the mesh editor and the wizards. */
@NonNullByDefault
package org.anymach.ui.tests.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
