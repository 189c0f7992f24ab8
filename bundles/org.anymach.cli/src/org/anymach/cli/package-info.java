/** The entry point of the {@code anymach} command. */
@NonNullByDefault
package org.anymach.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
