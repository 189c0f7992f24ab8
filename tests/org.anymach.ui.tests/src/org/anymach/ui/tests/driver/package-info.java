/** Drives real widgets from a test's thread, in the vocabulary of SWTBot. */
@NonNullByDefault
package org.anymach.ui.tests.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;
