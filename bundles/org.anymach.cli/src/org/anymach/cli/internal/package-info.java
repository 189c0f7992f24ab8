/** The commands, one class each, and what they share: the terminal and the exit status. */
@NonNullByDefault
package org.anymach.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
