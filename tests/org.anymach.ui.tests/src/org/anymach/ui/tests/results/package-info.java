/** Tests of the Results perspective. */
@NonNullByDefault
package org.anymach.ui.tests.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
