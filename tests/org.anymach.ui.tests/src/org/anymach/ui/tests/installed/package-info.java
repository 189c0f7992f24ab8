/** Tests of the update site and the product archive, as users receive them. */
@NonNullByDefault
package org.anymach.ui.tests.installed;

import org.eclipse.jdt.annotation.NonNullByDefault;
