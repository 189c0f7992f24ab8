/** Tests of what all parts of the workbench share. */
@NonNullByDefault
package org.anymach.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
