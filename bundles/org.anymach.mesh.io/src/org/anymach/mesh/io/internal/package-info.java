/** The readers and writers of each format, and the scanning that they share. */
@NonNullByDefault
package org.anymach.mesh.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
