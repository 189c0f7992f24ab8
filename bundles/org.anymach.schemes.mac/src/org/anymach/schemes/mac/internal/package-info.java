/** The marker-and-cell scheme on boxes: one velocity component on each face. */
@NonNullByDefault
package org.anymach.schemes.mac.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
