/** Located findings, text decoding, atomic writes, progress and cancellation. */
@NonNullByDefault
package org.anymach.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
