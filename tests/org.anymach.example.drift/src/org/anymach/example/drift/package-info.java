/** The smallest useful scheme, written as an outsider would: against exported packages alone. */
@NonNullByDefault
package org.anymach.example.drift;

import org.eclipse.jdt.annotation.NonNullByDefault;
