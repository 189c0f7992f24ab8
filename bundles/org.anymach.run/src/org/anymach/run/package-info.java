/** Checks and runs cases. Start from {@link org.anymach.run.Engine}. */
@NonNullByDefault
package org.anymach.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
