/** Tests of runs that the workbench starts. */
@NonNullByDefault
package org.anymach.ui.tests.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
