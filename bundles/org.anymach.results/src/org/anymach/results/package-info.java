/** The results folder, written and read. */
@NonNullByDefault
package org.anymach.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
